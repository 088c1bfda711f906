/** COCO keypoints. */
@NullMarked
package dev.footlight.dataset.internal.coco;

import org.jspecify.annotations.NullMarked;
