/** The frame on show, its balloons, the filmstrip and the play controls. */
@NullMarked
package dev.footlight.desktop.internal.view.stage;

import org.jspecify.annotations.NullMarked;
