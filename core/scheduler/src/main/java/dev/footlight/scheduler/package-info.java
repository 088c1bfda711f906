/**
 * Gets work onto a UI thread, whichever toolkit owns it.
 *
 * <p>Start at {@link dev.footlight.scheduler.UiScheduler}: make one with {@code
 * UiScheduler.of(Platform::runLater, Platform::isFxApplicationThread)} and inject it. Give each
 * screen a {@link dev.footlight.scheduler.UiScope} and close it with the screen. Slow work is a
 * {@link dev.footlight.scheduler.Job}; a stream of items goes through a {@link
 * dev.footlight.scheduler.Channel}. {@link dev.footlight.scheduler.Watchdog} says why a window
 * froze.
 */
@NullMarked
package dev.footlight.scheduler;

import org.jspecify.annotations.NullMarked;
