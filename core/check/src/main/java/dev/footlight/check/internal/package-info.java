/** One check from start to end: sort the shapes into kinds, learn each, and judge every shape. */
@NullMarked
package dev.footlight.check.internal;

import org.jspecify.annotations.NullMarked;
