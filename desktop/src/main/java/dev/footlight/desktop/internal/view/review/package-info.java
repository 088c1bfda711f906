/** The tools, the chosen point with its magnifier, the traces of fixes, and the progress. */
@NullMarked
package dev.footlight.desktop.internal.view.review;

import org.jspecify.annotations.NullMarked;
