/** A room's messages, search, and the field for a new one. */
@NullMarked
package dev.footlight.desktop.internal.view.chat;

import org.jspecify.annotations.NullMarked;
