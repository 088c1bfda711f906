/** A chat client in plain Java. */
@NullMarked
package dev.footlight.examples.client;

import org.jspecify.annotations.NullMarked;
