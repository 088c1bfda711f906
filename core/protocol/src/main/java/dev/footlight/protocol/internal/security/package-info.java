/** What both ends of a connection need: whom to trust, and files that can hold a token. */
@NullMarked
package dev.footlight.protocol.internal.security;

import org.jspecify.annotations.NullMarked;
