/**
 * Encoded images. {@link dev.footlight.image.ImageHeader} reads type, size and orientation without
 * decoding; {@link dev.footlight.image.Images} decodes, shrinks, and converts for any viewer.
 */
@NullMarked
package dev.footlight.image;

import org.jspecify.annotations.NullMarked;
