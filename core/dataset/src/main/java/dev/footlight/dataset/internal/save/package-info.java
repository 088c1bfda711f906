/** Saves fixes in any format: plan, keep the originals, write beside, read back, rename. */
@NullMarked
package dev.footlight.dataset.internal.save;

import org.jspecify.annotations.NullMarked;
