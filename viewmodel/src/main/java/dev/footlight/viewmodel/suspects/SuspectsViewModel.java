package dev.footlight.viewmodel.suspects;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.Suspect;
import dev.footlight.viewmodel.internal.Fixer;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Hand;
import dev.footlight.viewmodel.internal.Mover;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.SourceSteps;
import dev.footlight.viewmodel.internal.Viewport;
import dev.footlight.viewmodel.internal.Words;
import dev.footlight.viewmodel.internal.Workbench;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** The suspects of the dataset on show that nobody has fixed or dismissed, worst first. */
public final class SuspectsViewModel implements ViewModel {
  private final FrameOnShow stage;
  private final Viewport viewport;
  private final Fixer fixer;
  private final Hand hand;
  private final Mover mover;
  private final Notices notice;
  private final SuspectLoader loader;
  private final SuspectFilter filter = new SuspectFilter(this::update);
  private final ObservableList<Suspect> listed = FXCollections.observableArrayList();
  private final ObservableList<Suspect> readOnlyListed =
      FXCollections.unmodifiableObservableList(listed);
  private final ReadOnlyObjectWrapper<List<Suspect>> onFrame =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<@Nullable Suspect> current = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Suspect> chosen = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyObjectWrapper<@Nullable Point> spot = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyBooleanWrapper onlyPossible = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<BitSet> frames = new ReadOnlyObjectWrapper<>(new BitSet());
  private final ReadOnlyStringWrapper summary = new ReadOnlyStringWrapper("");
  private final ReadOnlyObjectWrapper<List<String>> notes = new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyBooleanWrapper checking = new ReadOnlyBooleanWrapper();
  private final ObservableValue<Boolean> aside;
  private final Runnable endAside;
  private final Set<Suspect> accepted = new HashSet<>();
  private Map<Integer, List<Suspect>> byFrame = Map.of();
  private boolean onTheWay;

  /**
   * A room makes its own. While {@code aside} holds, something else is up for accepting. Choosing a
   * suspect runs {@code endAside}.
   */
  public SuspectsViewModel(Workbench bench, ObservableValue<Boolean> aside, Runnable endAside) {
    this.aside = aside;
    this.endAside = endAside;
    stage = bench.stage();
    viewport = bench.viewport();
    fixer = bench.fixer();
    hand = bench.hand();
    mover = bench.mover();
    notice = bench.context().notice();
    stage.whenAnotherSource(this::forget);
    loader = new SuspectLoader(bench.context(), stage);
    loader.resultProperty().subscribe((before, now) -> update());
    stage.frameProperty().subscribe((before, now) -> updateOnFrame());
    aside.subscribe((before, now) -> updateOnFrame());
    bench.steps().whenChanged(this::update);
  }

  /** Those that pass the filter. */
  public ObservableList<Suspect> listed() {
    return readOnlyListed;
  }

  public SuspectFilter filter() {
    return filter;
  }

  /** The listed ones of the frame on show. */
  public ReadOnlyObjectProperty<List<Suspect>> onFrameProperty() {
    return onFrame.getReadOnlyProperty();
  }

  /** The one that accepting and dismissing act on. It is always on show, or else null. */
  public ReadOnlyObjectProperty<@Nullable Suspect> currentProperty() {
    return current.getReadOnlyProperty();
  }

  /** The one last gone to, from which the next is counted. It may have left the list since. */
  public ReadOnlyObjectProperty<@Nullable Suspect> chosenProperty() {
    return chosen.getReadOnlyProperty();
  }

  /** Where the current one's point is, to be looked at closely. Null unless it names just one. */
  public ReadOnlyObjectProperty<@Nullable Point> spotProperty() {
    return spot.getReadOnlyProperty();
  }

  /** Whether no likely one is left but some possible ones are, to which {@link #next} would go. */
  public ReadOnlyBooleanProperty onlyPossibleProperty() {
    return onlyPossible.getReadOnlyProperty();
  }

  /** The indices of the listed ones' frames. Not to be changed. */
  public ReadOnlyObjectProperty<BitSet> framesProperty() {
    return frames.getReadOnlyProperty();
  }

  /** How many there are, or why that is not known. Empty with no dataset on show. */
  public ReadOnlyStringProperty summaryProperty() {
    return summary.getReadOnlyProperty();
  }

  /** What the check could not judge, or why there was no check. */
  public ReadOnlyObjectProperty<List<String>> notesProperty() {
    return notes.getReadOnlyProperty();
  }

  /** Whether the presenter is still checking. */
  public ReadOnlyBooleanProperty checkingProperty() {
    return checking.getReadOnlyProperty();
  }

  /** The name that the frame on show gives to a point, or else its number. */
  public String nameOfPoint(int point) {
    return Stream.ofNullable(stage.frameProperty().get())
        .flatMap(frame -> frame.shapes().stream())
        .map(shape -> point < 0 ? "" : shape.name(point))
        .filter(name -> !name.isEmpty())
        .findFirst()
        .orElse("point " + point);
  }

  /** Shows its frame, zoomed to its shape. */
  public void choose(Suspect suspect) {
    if (stage.mayMove()) {
      hand.letGo();
      endAside.run();
      chosen.set(suspect);
      onTheWay = true;
      mover.goTo(suspect.index());
      updateOnFrame();
    }
  }

  /** After the last comes the first. */
  public void next() {
    if (onlyPossible.get()) {
      filter.possibleProperty().set(true);
      chosen.set(null);
    }
    goOnFrom(chosen.get(), 1);
  }

  public void previous() {
    goOnFrom(chosen.get(), -1);
  }

  /** Puts the current one's points where they belong, and goes to the next. */
  public void accept() {
    Suspect suspect = current.get();
    if (suspect == null || !stage.mayMove()) {
      return;
    }
    if (fixer.fix(frame -> new Suggestion(suspect, frame).moves())) {
      accepted.add(suspect);
      goOnFrom(suspect, 1);
    } else {
      notice.tell("No fix is suggested for this one. Drag its points, or dismiss it.");
    }
  }

  /** Tells everyone that the current one is right as it is, and goes to the next. */
  public void dismiss() {
    Suspect suspect = current.get();
    if (suspect != null && stage.mayMove()) {
      stage.review().ifPresent(review -> review.dismiss(suspect.index(), suspect.shape()));
      goOnFrom(suspect, 1);
    }
  }

  private void goOnFrom(@Nullable Suspect from, int by) {
    fixer.finishDraft();
    List<Suspect> all = loader.resultProperty().get().suspects();
    Set<Suspect> open = new HashSet<>(listed);
    int rank = from == null ? -1 : all.indexOf(from);
    int start = rank < 0 && by < 0 ? 0 : rank;
    IntStream.rangeClosed(1, all.size())
        .mapToObj(distance -> all.get(Math.floorMod(start + by * distance, all.size())))
        .filter(open::contains)
        .findFirst()
        .ifPresentOrElse(this::choose, this::tellThereIsNone);
  }

  private void tellThereIsNone() {
    notice.tell(summary.get().isEmpty() ? "Only a dataset has suspects." : summary.get());
  }

  private void forget() {
    chosen.set(null);
    accepted.clear();
    onTheWay = false;
    filter.reset();
  }

  private void update() {
    SuspectLoader.Result result = loader.resultProperty().get();
    Optional<SourceSteps> review = stage.review().filter(SourceSteps::isLoaded);
    List<Suspect> open = review.map(steps -> stillOpen(result.suspects(), steps)).orElse(List.of());
    List<Suspect> passed = filter.sift(open);
    if (!listed.equals(passed)) {
      listed.setAll(passed);
      byFrame = passed.stream().collect(Collectors.groupingBy(Suspect::index));
      BitSet indices = new BitSet();
      byFrame.keySet().forEach(indices::set);
      frames.set(indices);
    }
    boolean waiting = result.state() == SuspectLoader.State.READY && review.isEmpty();
    checking.set(waiting || result.state() == SuspectLoader.State.CHECKING);
    notes.set(result.notes());
    onlyPossible.set(passed.isEmpty() && !open.isEmpty() && !filter.isNarrowed());
    summary.set(checking.get() ? "Checking the labels…" : summarise(result, open));
    updateOnFrame();
  }

  private List<Suspect> stillOpen(List<Suspect> all, SourceSteps review) {
    int count = requireNonNull(stage.frameProperty().get()).count();
    return all.stream()
        .filter(one -> one.index() >= 0 && one.index() < count)
        .filter(one -> filter.settledProperty().get() || !review.settles(one))
        .toList();
  }

  private String summarise(SuspectLoader.Result result, List<Suspect> open) {
    if (result.state() != SuspectLoader.State.READY) {
      return result.state() == SuspectLoader.State.REFUSED ? "The labels were not checked" : "";
    }
    if (!listed.isEmpty()) {
      return Words.count(listed.size(), "suspect");
    }
    if (filter.isNarrowed()) {
      return "No suspects pass the filter";
    }
    if (!open.isEmpty()) {
      return "No likely suspects, and " + Words.number(open.size()) + " possible";
    }
    return result.suspects().isEmpty() ? "No suspects" : "No suspects left";
  }

  private void updateOnFrame() {
    Frame frame = stage.frameProperty().get();
    boolean hidden = frame == null || stage.isOldVersion() || aside.getValue();
    List<Suspect> here =
        frame == null || hidden ? List.of() : byFrame.getOrDefault(frame.index(), List.of());
    Suspect wanted = chosen.get();
    if (onTheWay && frame != null && wanted != null && wanted.index() == frame.index()) {
      onTheWay = false;
      viewport.zoomAround(new Suggestion(wanted, frame).places());
    }
    // An undo brings one back, and the way goes on from there.
    here.stream().filter(accepted::remove).findFirst().ifPresent(this::comeBackTo);
    onFrame.set(here);
    Suspect now = chosen.get();
    current.set(now != null && here.contains(now) ? now : here.stream().findFirst().orElse(null));
    Suspect shown = current.get();
    hand.setAtFault(
        shown == null || shown.points().isEmpty()
            ? null
            : new Hand.Held(shown.shape(), shown.points().get(0).point()));
    spot.set(
        shown == null || frame == null ? null : new Suggestion(shown, frame).spot().orElse(null));
  }

  private void comeBackTo(Suspect suspect) {
    chosen.set(suspect);
    onTheWay = false;
    viewport.zoomAround(
        new Suggestion(suspect, requireNonNull(stage.frameProperty().get())).places());
  }
}
