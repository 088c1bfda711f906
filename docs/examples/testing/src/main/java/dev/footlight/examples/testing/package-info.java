/** A view model and the test that teaches the kit. */
@NullMarked
package dev.footlight.examples.testing;

import org.jspecify.annotations.NullMarked;
