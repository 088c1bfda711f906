package dev.footlight.viewmodel.internal;

import dev.footlight.model.Fix;
import dev.footlight.model.Frame;
import dev.footlight.model.Review;
import dev.footlight.model.RoomException;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.Suspect;
import dev.footlight.model.internal.Failures;
import dev.footlight.scheduler.LatestWins;
import java.time.Duration;
import java.time.Instant;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One dataset's review as this member sees it: the room's steps, then this member's own that are
 * not stored yet, then the point that is being dragged.
 */
public final class SourceSteps {
  static final int PAGE = 1_000;
  private static final Duration RETRY = Duration.ofSeconds(1);

  private final RoomContext context;
  private final int count;
  private final Runnable changed;
  private final Runnable drafted;
  private final Review review;
  private final WaitingSteps waiting = new WaitingSteps();
  private final FixLog log = new FixLog();
  private final BitSet checked = new BitSet();
  private final BitSet fixed = new BitSet();
  private final LatestWins reading = new LatestWins();
  private OwnFixes own = new OwnFixes();
  private @Nullable Fix draft;
  private boolean loaded;

  /** That of the frame's dataset. */
  SourceSteps(RoomContext context, Frame frame, Runnable changed, Runnable drafted) {
    this.context = context;
    this.changed = changed;
    this.drafted = drafted;
    count = frame.count();
    review = new Review(frame.source());
  }

  public String source() {
    return review.source();
  }

  /** Whether the steps made before this member came have all been read. */
  public boolean isLoaded() {
    return loaded;
  }

  public Frame over(Frame inFile) {
    return review.over(inFile);
  }

  /** The frame under the fixes that had been stored by that time. */
  public Frame asOf(Instant time, Frame inFile) {
    Review then = new Review(source());
    then.setWaiting(log.of(inFile.index()).filter(step -> !step.at().isAfter(time)).toList());
    return then.over(inFile);
  }

  public List<Review.Change> changes(Frame inFile) {
    return review.changes(inFile);
  }

  /** Every fix, oldest first. */
  public List<Fix> fixes() {
    return review.fixes();
  }

  public boolean settles(Suspect suspect) {
    return review.settles(suspect);
  }

  public BitSet checked() {
    return (BitSet) checked.clone();
  }

  public BitSet fixed() {
    return (BitSet) fixed.clone();
  }

  public void mark(int index, boolean isChecked) {
    send(Step.mark(source(), List.of(index), isChecked));
  }

  public void dismiss(int index, int shape) {
    send(Step.dismiss(source(), index, shape));
  }

  void fix(Fix fix) {
    send(Step.fix(source(), fix.index(), fix.moves()));
  }

  OwnFixes own() {
    return own;
  }

  Optional<Fix> draft() {
    return Optional.ofNullable(draft);
  }

  void setDraft(Fix fix) {
    draft = fix;
    layWaiting();
    drafted.run();
  }

  void clearDraft() {
    List<Step> was = draft().map(this::asStep).stream().toList();
    draft = null;
    recount(was);
  }

  /** Another member who has taken one of the fix's points from where the fix expects it. */
  Optional<String> whoMovedSince(Fix fix) {
    return FixLog.whoMovedSince(fix, Stream.concat(log.of(fix.index()), waiting.all()).toList());
  }

  void changed() {
    changed.run();
  }

  /** Reads the steps that came while this member was not listening. */
  void catchUp() {
    var page = context.rooms().steps(context.room(), source(), review.last(), PAGE);
    reading.start(() -> context.ui().whenDone(page, this::onPage, this::notRead));
  }

  void onSteps(List<Step> steps) {
    List<Step> counted = review.add(steps);
    if (!counted.isEmpty()) {
      counted.forEach(log::add);
      counted.stream().filter(step -> context.isMe(step.by())).forEach(waiting::remove);
      recount(counted);
    }
  }

  void onOutbox(List<Step> steps) {
    List<Step> here = steps.stream().filter(step -> step.source().equals(source())).toList();
    List<Step> cameOrWent = waiting.setOutbox(here);
    if (!cameOrWent.isEmpty()) {
      recount(cameOrWent);
    }
  }

  void abandon() {
    reading.cancel();
  }

  private void onPage(StepPage page) {
    onSteps(page.steps());
    if (page.more() && !page.steps().isEmpty()) {
      catchUp();
    } else {
      finishLoading();
    }
  }

  /** A dropped line needs nothing here, since subscribing again catches up. */
  private void notRead(Throwable error) {
    if (RoomException.is(error, RoomException.Reason.TRY_LATER)) {
      reading.start(() -> context.ui().delay(RETRY, this::catchUp));
    } else if (!loaded && !RoomException.is(error, RoomException.Reason.OFFLINE)) {
      context.notice().tell("This server gives no fixes. " + Failures.describe(error));
      finishLoading();
    }
  }

  private void finishLoading() {
    if (!loaded) {
      loaded = true;
      own = OwnFixes.replay(fixes().stream().filter(fix -> context.isMe(fix.by())).toList());
      changed.run();
    }
  }

  private void send(Step step) {
    Step mine = step.madeBy(context.rooms().member(), context.ui().now());
    waiting.add(mine);
    recount(List.of(mine));
    var stored = context.rooms().addStep(context.room(), step);
    context.ui().whenDone(stored, done -> onSteps(List.of(done)), error -> refused(mine, error));
  }

  private void refused(Step step, Throwable error) {
    waiting.remove(step);
    step.asFix().ifPresent(own::forget);
    recount(List.of(step));
    context.notice().failed(error);
  }

  /** Only the frames of those steps, so that a step costs the same in any review. */
  private void recount(List<Step> steps) {
    layWaiting();
    for (Step step : steps) {
      step.indices().forEach(this::recount);
      recount(step.index());
    }
    changed.run();
  }

  private void recount(int index) {
    if (index >= 0 && index < count) {
      checked.set(index, review.isChecked(index));
      fixed.set(index, review.isFixed(index));
    }
  }

  private void layWaiting() {
    review.setWaiting(Stream.concat(waiting.all(), draft().map(this::asStep).stream()).toList());
  }

  private Step asStep(Fix fix) {
    return Step.fix(source(), fix.index(), fix.moves()).madeBy(fix.by(), context.ui().now());
  }
}
