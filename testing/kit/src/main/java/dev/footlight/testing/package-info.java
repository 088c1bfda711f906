/**
 * Tests view models with no UI thread, no network and no waiting.
 *
 * <p>Put {@code @ExtendWith(SchedulerExtension.class)} on a test class and ask for a {@link
 * dev.footlight.testing.SynchronousScheduler}, where everything runs at once, or a {@link
 * dev.footlight.testing.TestScheduler}, where the test decides when. {@link
 * dev.footlight.testing.Interleaved} tries many orders. {@link
 * dev.footlight.testing.FakeRoomService} stands in for a server.
 */
@NullMarked
package dev.footlight.testing;

import org.jspecify.annotations.NullMarked;
