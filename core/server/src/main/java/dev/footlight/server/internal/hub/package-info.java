/**
 * The SignalR hub. A {@link dev.footlight.server.internal.hub.HubConnection} speaks the protocol
 * over any {@link dev.footlight.server.internal.hub.Transport}; {@code HubMethods} is the table of
 * what can be called, which a {@code ...Methods} class for each feature fills.
 */
@NullMarked
package dev.footlight.server.internal.hub;

import org.jspecify.annotations.NullMarked;
