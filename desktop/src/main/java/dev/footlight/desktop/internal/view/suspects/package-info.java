/** The list of suspects, their marks on the stage, and the bar that accepts and dismisses them. */
@NullMarked
package dev.footlight.desktop.internal.view.suspects;

import org.jspecify.annotations.NullMarked;
