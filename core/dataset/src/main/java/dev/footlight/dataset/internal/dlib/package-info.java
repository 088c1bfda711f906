/** dlib's image datasets, as imglab writes them. */
@NullMarked
package dev.footlight.dataset.internal.dlib;

import org.jspecify.annotations.NullMarked;
