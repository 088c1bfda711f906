/**
 * Encoded images. {@link dev.footlight.image.internal.ImageHeader} reads type, size and orientation
 * without decoding; {@link dev.footlight.image.internal.Images} decodes, shrinks, and converts for
 * any viewer.
 */
@NullMarked
package dev.footlight.image.internal;

import org.jspecify.annotations.NullMarked;
