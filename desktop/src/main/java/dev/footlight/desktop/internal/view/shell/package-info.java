/** The window's frame: menus, keys, the status line, and which features go where. */
@NullMarked
package dev.footlight.desktop.internal.view.shell;

import org.jspecify.annotations.NullMarked;
