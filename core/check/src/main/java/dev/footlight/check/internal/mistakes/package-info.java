/** One class for each kind of mistake, which weighs it against the shape being right. */
@NullMarked
package dev.footlight.check.internal.mistakes;

import org.jspecify.annotations.NullMarked;
