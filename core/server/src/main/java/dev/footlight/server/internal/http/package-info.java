/** HTTP: the gate that every request passes, the routes, and the hub's three transports. */
@NullMarked
package dev.footlight.server.internal.http;

import org.jspecify.annotations.NullMarked;
