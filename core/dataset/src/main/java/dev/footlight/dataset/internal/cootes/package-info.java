/** Cootes models ({@code .smd}) and VXL lists, with their triangles, parts and curves. */
@NullMarked
package dev.footlight.dataset.internal.cootes;

import org.jspecify.annotations.NullMarked;
