package dev.footlight.testing;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.jupiter.api.TestTemplate;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Used in place of {@code @Test}: runs the test once a seed, each time with a {@link TestScheduler}
 * that picks another legal order of UI and background tasks. A failure names its seed.
 */
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
@TestTemplate
@ExtendWith({Interleavings.class, SchedulerExtension.class})
public @interface Interleaved {
  /** How many seeds to try, from 0. */
  int runs() default 100;

  /** Replays this seed alone. So does the system property {@code footlight.seed}. */
  long seed() default -1;
}
