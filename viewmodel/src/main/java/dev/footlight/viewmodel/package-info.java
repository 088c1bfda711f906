/**
 * All screen state and behaviour, with no toolkit, thread or clock.
 *
 * <p>{@link dev.footlight.viewmodel.RoomViewModel} is one open room, and holds a view model for
 * each pane. It needs only a {@link dev.footlight.model.RoomService} and a {@link
 * dev.footlight.scheduler.UiScheduler}, so another UI can start there. {@link
 * dev.footlight.viewmodel.MainViewModel} is the whole app around it, over four small ports. {@link
 * dev.footlight.viewmodel.AsyncCommand} is of use in any mvvmFX app.
 *
 * <p>Everything here is for the UI thread. A view model has read-only state and verb methods.
 */
@NullMarked
package dev.footlight.viewmodel;

import org.jspecify.annotations.NullMarked;
