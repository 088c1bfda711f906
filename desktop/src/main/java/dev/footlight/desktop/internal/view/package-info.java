/** The JavaFX views. They bind and draw; all behaviour is in the view models. Not for users. */
@NullMarked
package dev.footlight.desktop.internal.view;

import org.jspecify.annotations.NullMarked;
