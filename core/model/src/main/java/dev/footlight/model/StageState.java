package dev.footlight.model;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Who feeds a room's stage, and with what. */
public final class StageState {
  private final String presenter;
  private final String source;
  private final int count;

  private StageState(String presenter, String source, int count) {
    this.presenter = presenter;
    this.source = source;
    this.count = count;
  }

  /** A stage that nobody has used. */
  public static StageState empty() {
    return of("", "", 0);
  }

  /** A stage in the given state. */
  public static StageState of(String presenter, String source, int count) {
    return new StageState(presenter, source, count);
  }

  /** The member who has the stage, or empty if it is free. */
  public String presenter() {
    return presenter;
  }

  /** The source last shown, or empty. */
  public String source() {
    return source;
  }

  /** How many frames that source has, or 0 for a live stream. */
  public int count() {
    return count;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof StageState that
        && presenter.equals(that.presenter)
        && source.equals(that.source)
        && count == that.count;
  }

  @Override
  public int hashCode() {
    return Objects.hash(presenter, source, count);
  }

  @Override
  public String toString() {
    return "StageState[" + presenter + ", " + source + ", " + count + "]";
  }
}
