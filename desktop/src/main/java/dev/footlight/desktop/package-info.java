/**
 * The desktop app. {@link dev.footlight.desktop.Main} is its only public face: it hands the command
 * line to the terminal commands, and supplies them with a JavaFX window.
 */
@NullMarked
package dev.footlight.desktop;

import org.jspecify.annotations.NullMarked;
