/** {@code .pts} files: one shape each. */
@NullMarked
package dev.footlight.dataset.internal.pts;

import org.jspecify.annotations.NullMarked;
