/** Opens the window, and supplies the view models' ports. Not for users. */
@NullMarked
package dev.footlight.desktop.internal;

import org.jspecify.annotations.NullMarked;
