/** DeepLabCut's tables of labelled frames. */
@NullMarked
package dev.footlight.dataset.internal.deeplabcut;

import org.jspecify.annotations.NullMarked;
