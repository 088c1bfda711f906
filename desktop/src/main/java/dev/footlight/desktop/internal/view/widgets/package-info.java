/** The controls that any feature may use. */
@NullMarked
package dev.footlight.desktop.internal.view.widgets;

import org.jspecify.annotations.NullMarked;
