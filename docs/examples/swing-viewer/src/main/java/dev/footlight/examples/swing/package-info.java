/** The stage and the chat in Swing, on the app's own view models. */
@NullMarked
package dev.footlight.examples.swing;

import org.jspecify.annotations.NullMarked;
