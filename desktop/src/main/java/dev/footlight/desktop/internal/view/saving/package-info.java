/** The sheet that shows what a save will change. */
@NullMarked
package dev.footlight.desktop.internal.view.saving;

import org.jspecify.annotations.NullMarked;
