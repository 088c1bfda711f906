package dev.footlight.viewmodel.internal;

import dev.footlight.model.Fix;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;

/** What a member can undo and redo in one source. An undo is known by reversing a fix. */
final class OwnFixes {
  /** So that a long history is read in linear time. */
  private static final int MOST_PASSED_OVER = 20;

  private final Deque<Fix> done = new ArrayDeque<>();
  private final Deque<Fix> undone = new ArrayDeque<>();

  /** The history that the log's fixes of this member tell, oldest first. */
  static OwnFixes replay(List<Fix> fixes) {
    OwnFixes history = new OwnFixes();
    for (Fix fix : fixes) {
      if (takeNewest(history.done, Moves.reversed(fix))) {
        history.undone.push(Moves.reversed(fix));
      } else if (takeNewest(history.undone, fix)) {
        history.done.push(fix);
      } else {
        history.made(fix);
      }
    }
    return history;
  }

  /** It need not be the last, since undo passes over a fix whose point another member has moved. */
  private static boolean takeNewest(Deque<Fix> fixes, Fix wanted) {
    return fixes.stream().limit(MOST_PASSED_OVER).anyMatch(wanted::equals) && fixes.remove(wanted);
  }

  Optional<Fix> nextUndo() {
    return Optional.ofNullable(done.peek()).map(Moves::reversed);
  }

  Optional<Fix> nextRedo() {
    return Optional.ofNullable(undone.peek());
  }

  void made(Fix fix) {
    done.push(fix);
    undone.clear();
  }

  void undid() {
    undone.push(done.pop());
  }

  void redid() {
    done.push(undone.pop());
  }

  /** The server refused it, so there is nothing to undo. */
  void forget(Fix fix) {
    done.remove(fix);
  }

  void dropUndo() {
    done.pop();
  }

  void dropRedo() {
    undone.pop();
  }
}
