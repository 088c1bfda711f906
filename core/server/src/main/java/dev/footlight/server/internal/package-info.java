/** The server's parts. Not for users: anything here or below may change. */
@NullMarked
package dev.footlight.server.internal;

import org.jspecify.annotations.NullMarked;
