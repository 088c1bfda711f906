/** From what a format has parsed to frames with their images. */
@NullMarked
package dev.footlight.dataset.internal.frames;

import org.jspecify.annotations.NullMarked;
