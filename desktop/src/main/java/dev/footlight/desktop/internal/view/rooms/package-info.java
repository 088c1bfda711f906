/** The rooms and their people, joining and inviting. */
@NullMarked
package dev.footlight.desktop.internal.view.rooms;

import org.jspecify.annotations.NullMarked;
