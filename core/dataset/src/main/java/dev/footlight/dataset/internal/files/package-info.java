/** Finds the files that a dataset names. {@code FileFinder} is the way in. */
@NullMarked
package dev.footlight.dataset.internal.files;

import org.jspecify.annotations.NullMarked;
