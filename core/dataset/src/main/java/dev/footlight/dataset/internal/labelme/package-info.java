/** LabelMe, and the tools that write its dialects. */
@NullMarked
package dev.footlight.dataset.internal.labelme;

import org.jspecify.annotations.NullMarked;
