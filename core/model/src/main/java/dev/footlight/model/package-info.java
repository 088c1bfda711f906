/**
 * Footlight's immutable values and service interfaces.
 *
 * <p>A {@link dev.footlight.model.Dataset} holds {@link dev.footlight.model.Frame}s, each an image
 * with its {@link dev.footlight.model.Shape}s. A {@link dev.footlight.model.RoomService} shows
 * frames on a room's stage and carries its {@link dev.footlight.model.Message}s, some of which are
 * {@link dev.footlight.model.Pin}s.
 *
 * <p>Coordinates are pixels of the image as shown, from zero, with y down. Text and bytes that are
 * absent are empty. Byte arrays are shared, not copied: do not change them.
 */
@NullMarked
package dev.footlight.model;

import org.jspecify.annotations.NullMarked;
