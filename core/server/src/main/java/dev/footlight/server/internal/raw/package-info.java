/** The two raw ports, which let guests on this machine into the lobby with no sign-in. */
@NullMarked
package dev.footlight.server.internal.raw;

import org.jspecify.annotations.NullMarked;
