/**
 * The Footlight server, to embed in a program: {@code Server.builder(folder).start()}.
 *
 * <p>{@link dev.footlight.server.ServerBuilder} has the choices. A running {@link
 * dev.footlight.server.Server} gives the links by which clients join it.
 */
@NullMarked
package dev.footlight.server;

import org.jspecify.annotations.NullMarked;
