/**
 * The way into a Footlight server from any Java program, with no UI toolkit.
 *
 * <p>{@link dev.footlight.client.RoomClient#builder} joins by a link and gives a {@link
 * dev.footlight.model.RoomService} that reconnects, resumes and keeps unsent messages. {@link
 * dev.footlight.client.DatasetPresenter} plays a dataset on a room's stage.
 */
@NullMarked
package dev.footlight.client;

import org.jspecify.annotations.NullMarked;
