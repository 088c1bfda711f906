/** CVAT's XML, for images and for video. */
@NullMarked
package dev.footlight.dataset.internal.cvat;

import org.jspecify.annotations.NullMarked;
