/** Finds wrong labels from a dataset's own shapes. Start at {@link dev.footlight.check.Checker}. */
@NullMarked
package dev.footlight.check;

import org.jspecify.annotations.NullMarked;
