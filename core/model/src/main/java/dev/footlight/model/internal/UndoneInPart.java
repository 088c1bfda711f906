package dev.footlight.model.internal;

import java.io.IOException;
import java.util.List;

/** An undo that left the files that had changed since their save, and put back any others. */
public final class UndoneInPart extends IOException {
  private static final long serialVersionUID = 1L;

  public final transient List<String> undone;

  /** A sentence for each file that stays. */
  public final transient List<String> reasons;

  public UndoneInPart(List<String> undone, List<String> reasons) {
    super(reasons.get(0) + (reasons.size() > 1 ? " Others have changed too." : ""));
    this.undone = undone;
    this.reasons = reasons;
  }
}
