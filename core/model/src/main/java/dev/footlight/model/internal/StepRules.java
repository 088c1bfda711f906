package dev.footlight.model.internal;

import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.Step;

/** What a step must be. The server enforces it; clients use it to say so sooner. */
public final class StepRules {
  private static final int SOURCE_CHARACTERS = 256;
  private static final int ID_CHARACTERS = 128;

  private StepRules() {}

  /** How many moves and indices it holds. */
  public static int size(Step step) {
    return step.moves().size() + step.indices().size();
  }

  public static boolean isMark(Step step) {
    return step.kind().equals(Step.Kind.CHECKED) || step.kind().equals(Step.Kind.UNCHECKED);
  }

  public static String checkSource(String source) {
    require(!source.isEmpty(), "A source cannot be empty.");
    require(source.length() <= SOURCE_CHARACTERS, "A source is limited to 256 characters.");
    return source;
  }

  public static void check(Step step) {
    checkSource(step.source());
    require(
        !step.id().isEmpty() && step.id().length() <= ID_CHARACTERS,
        "An id has 1 to 128 characters.");
    if (isMark(step)) {
      require(!step.indices().isEmpty(), "A mark needs at least one frame.");
      require(step.indices().size() <= Limits.MARK_FRAMES, "A mark is limited to 50,000 frames.");
      step.indices().forEach(StepRules::checkIndex);
    } else if (step.kind().equals(Step.Kind.FIX)) {
      checkIndex(step.index());
      require(!step.moves().isEmpty(), "A fix needs at least one move.");
      require(step.moves().size() <= Limits.FIX_MOVES, "A fix is limited to 2,000 moves.");
    } else {
      require(step.kind().equals(Step.Kind.DISMISSED), "No step is of that kind.");
      checkIndex(step.index());
      checkIndex(step.shape());
    }
  }

  private static void checkIndex(int index) {
    require(index >= 0, "Frames and shapes count from 0.");
  }

  static void require(boolean rule, String refusal) {
    if (!rule) {
      throw RoomException.refused(refusal);
    }
  }
}
