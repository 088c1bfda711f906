/** YOLO pose: a YAML file, folders of images, and a label file an image. */
@NullMarked
package dev.footlight.dataset.internal.yolo;

import org.jspecify.annotations.NullMarked;
