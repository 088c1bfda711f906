/**
 * The SignalR hub. A {@link dev.footlight.server.internal.hub.HubConnection} speaks the protocol
 * over any {@link dev.footlight.server.internal.hub.Transport}; {@code HubMethods} lists what can
 * be called.
 */
@NullMarked
package dev.footlight.server.internal.hub;

import org.jspecify.annotations.NullMarked;
