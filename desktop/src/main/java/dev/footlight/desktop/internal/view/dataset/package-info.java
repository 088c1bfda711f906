/** The member's own dataset: choosing one, and its problems. */
@NullMarked
package dev.footlight.desktop.internal.view.dataset;

import org.jspecify.annotations.NullMarked;
