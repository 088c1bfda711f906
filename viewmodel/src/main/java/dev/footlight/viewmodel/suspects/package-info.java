/** The shapes that are probably labelled wrong, and going through them. */
@NullMarked
package dev.footlight.viewmodel.suspects;

import org.jspecify.annotations.NullMarked;
