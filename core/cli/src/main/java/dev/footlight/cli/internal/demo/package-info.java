/** The demo: faces that this code draws, written as a Cootes model for the real reader to open. */
@NullMarked
package dev.footlight.cli.internal.demo;

import org.jspecify.annotations.NullMarked;
