/** Images, and drawing over them. */
@NullMarked
package dev.footlight.desktop.internal.view.drawing;

import org.jspecify.annotations.NullMarked;
