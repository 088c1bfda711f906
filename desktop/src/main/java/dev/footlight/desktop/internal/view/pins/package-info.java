/** The list of pins, their marks on the stage, and the card for a new one. */
@NullMarked
package dev.footlight.desktop.internal.view.pins;

import org.jspecify.annotations.NullMarked;
