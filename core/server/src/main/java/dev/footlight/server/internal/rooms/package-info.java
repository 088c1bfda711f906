/**
 * Members, rooms and stages. All of it runs on the server's one loop, so nothing here has a lock,
 * and every future completes there. {@link dev.footlight.server.internal.rooms.Services} is the way
 * in for the hub, the HTTP routes and the raw ports.
 */
@NullMarked
package dev.footlight.server.internal.rooms;

import org.jspecify.annotations.NullMarked;
