/** How a view is made, and how long it lives. */
@NullMarked
package dev.footlight.desktop.internal.view.loading;

import org.jspecify.annotations.NullMarked;
