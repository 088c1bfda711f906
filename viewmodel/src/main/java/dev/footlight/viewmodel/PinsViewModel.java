package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Move;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.StageState;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.internal.Fixer;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.FramePoint;
import dev.footlight.viewmodel.internal.Moves;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import org.jspecify.annotations.Nullable;

/** A room's pins: the list, the chosen one with its replies, and those on the frame on show. */
public final class PinsViewModel implements ViewModel {
  /** Which pins are listed. */
  public enum Filter {
    OPEN,
    RESOLVED,
    ALL
  }

  private final RoomContext context;
  private final FrameOnShow stage;
  private final ChatViewModel chat;
  private final Viewport viewport;
  private final ComparisonViewModel comparison;
  private final Fixer fixer;
  private final TreeMap<Long, PinThread> all = new TreeMap<>();
  private final ObservableList<PinThread> listed = FXCollections.observableArrayList();
  private final ObservableList<PinThread> readOnlyListed =
      FXCollections.unmodifiableObservableList(listed);
  private final ReadOnlyObjectWrapper<List<PinThread>> onFrame =
      new ReadOnlyObjectWrapper<>(List.of());
  private final ReadOnlyObjectWrapper<@Nullable PinThread> chosen = new ReadOnlyObjectWrapper<>();
  private final ReadOnlyIntegerWrapper openCount = new ReadOnlyIntegerWrapper();
  private final ObjectProperty<Filter> filter = new SimpleObjectProperty<>(Filter.OPEN);
  private final StringProperty reply = new SimpleStringProperty("");
  private final Map<Long, String> unsentReplies = new HashMap<>();
  private final ReadOnlyBooleanWrapper canAccept = new ReadOnlyBooleanWrapper();
  private final ReadOnlyObjectWrapper<BitSet> pinnedFrames =
      new ReadOnlyObjectWrapper<>(new BitSet());
  private final AsyncCommand resolveOrReopen;
  private final Trigger update;
  private final PinFilter narrowing = new PinFilter(this::update);
  private long chosenSeq;
  private long linkedSeq;
  private boolean allRead;
  private String source = "";
  private StageState state = StageState.empty();

  /** By frame, with no digest. */
  final ReadOnlyObjectWrapper<Map<FrameId, List<PinThread>>> byFrame =
      new ReadOnlyObjectWrapper<>(Map.of());

  PinsViewModel(
      RoomContext context,
      FrameOnShow stage,
      Viewport viewport,
      ChatViewModel chat,
      ComparisonViewModel comparison,
      Fixer fixer) {
    this.context = context;
    this.fixer = fixer;
    this.stage = stage;
    this.chat = chat;
    this.viewport = viewport;
    this.comparison = comparison;
    update = context.ui().coalesce(this::update);
    filter.addListener((property, before, now) -> update());
    stage.frameProperty().addListener((property, before, now) -> updateOnFrame());
    resolveOrReopen =
        AsyncCommand.of(context.ui(), this::toggleChosen, done -> {}).onlyIf(chosen.isNotNull());
    context.notice().report(resolveOrReopen.errorProperty());
    stage.whenAnotherSource(this::onAnotherSource);
    RetracedArrows arrows = new RetracedArrows(context, stage, byFrame);
    fixer.whenUndone(arrows::reopen);
    fixer.whenRedone(arrows::resolve);
    context.events().whenSubscribed(last -> readAll());
    context.events().whenPinsMoved(this::readAll);
    context.events().whenStage(now -> state = now);
    context.events().whenMessages(this::onMessages);
    context.events().whenLogReplaced(this::onLogReplaced);
  }

  /** Those that pass the filter, oldest first. */
  public ObservableList<PinThread> listed() {
    return readOnlyListed;
  }

  /** Those to mark on the picture: the open ones, and the chosen one. */
  public ReadOnlyObjectProperty<List<PinThread>> onFrameProperty() {
    return onFrame.getReadOnlyProperty();
  }

  /** It stays chosen when it leaves the filter, so that a resolve can be undone. */
  public ReadOnlyObjectProperty<@Nullable PinThread> chosenProperty() {
    return chosen.getReadOnlyProperty();
  }

  public ReadOnlyIntegerProperty openCountProperty() {
    return openCount.getReadOnlyProperty();
  }

  public ObjectProperty<Filter> filterProperty() {
    return filter;
  }

  /** The rest of the filter. The count of open pins keeps to its datasets too. */
  public PinFilter narrowing() {
    return narrowing;
  }

  public StringProperty replyProperty() {
    return reply;
  }

  /** For the chosen pin. */
  public AsyncCommand resolveOrReopen() {
    return resolveOrReopen;
  }

  /** The indices of the frames that have open pins, in the source on show. Not to be changed. */
  public ReadOnlyObjectProperty<BitSet> pinnedFramesProperty() {
    return pinnedFrames.getReadOnlyProperty();
  }

  /** The index of a pin's frame, which changes as its dataset gains or loses images. */
  public ObservableValue<Integer> frameIndexOf(Message pin) {
    return byFrame.map(
        changed ->
            Optional.ofNullable(all.get(pin.seq()))
                .map(PinThread::frameNow)
                .orElse(pin.pin().orElseThrow().frame())
                .index());
  }

  /** Whether the chosen pin is open and on show, with an arrow from a point of a dataset. */
  public ReadOnlyBooleanProperty canAcceptProperty() {
    return canAccept.getReadOnlyProperty();
  }

  /** Moves the chosen pin's point to where its arrow ends, and resolves the pin. */
  public void accept() {
    PinThread thread = chosen.get();
    if (thread != null && canAccept.get() && resolveOrReopen.isExecutable()) {
      if (stage.isOldVersion()) {
        comparison.swap();
      }
      if (fixer.fix(frame -> arrow(thread.pin(), frame).stream().toList())) {
        resolveOrReopen.execute();
      }
    }
  }

  /** Shows the pin's frame, zoomed to the spot. */
  public void choose(long seq) {
    PinThread thread = all.get(seq);
    if (thread != null && stage.mayMove()) {
      visit(thread, () -> lookAt(thread));
    }
  }

  /** For a link to a pin, which may be opened before the room's pins have come. */
  public void chooseOnceRead(long seq) {
    if (!allRead) {
      linkedSeq = seq;
    } else if (all.containsKey(seq)) {
      choose(seq);
    } else {
      context.notice().tell("This room has no pin #" + seq + ". It may have been deleted.");
    }
  }

  public boolean canDelete(PinThread thread) {
    return context.isMe(thread.message().from()) || context.rooms().isHost();
  }

  public void delete(PinThread thread) {
    context.then(context.rooms().delete(context.room(), seq(thread)), deleted -> {});
  }

  public void unchoose() {
    setChosenSeq(0);
    update();
  }

  public void next() {
    listed.stream()
        .map(PinsViewModel::seq)
        .filter(seq -> seq > chosenSeq)
        .findFirst()
        .or(() -> listed.stream().map(PinsViewModel::seq).findFirst())
        .ifPresent(this::choose);
  }

  public void previous() {
    listed.stream()
        .map(PinsViewModel::seq)
        .filter(seq -> seq < chosenSeq)
        .max(Long::compare)
        .or(() -> listed.stream().map(PinsViewModel::seq).max(Long::compare))
        .ifPresent(this::choose);
  }

  public void sendReply() {
    String text = reply.get().strip();
    if (chosen.get() != null && !text.isEmpty() && context.fits(text)) {
      reply.set("");
      chat.send(Draft.of(text).withReplyTo(chosenSeq));
    }
  }

  /** Whether the pin was made on that frame, or has followed its image there. */
  public static boolean isOn(PinThread thread, FrameId frame) {
    return frame.isSameFrame(frameOf(thread)) || frame.isSameFrame(thread.pin().frame());
  }

  /** As in "day1/img003.png · nose · point 30". A frame with no path goes by its name or number. */
  public static String place(PinThread thread) {
    Pin pin = thread.pin();
    String frame = thread.framePath().isEmpty() ? thread.frameName() : thread.framePath();
    String where = frame.isEmpty() ? "frame " + (pin.frame().index() + 1) : frame;
    return pin.point().isPresent() ? where + " · " + PinFilter.pointOf(thread) : where;
  }

  /** Whatever the filter, by seq. */
  Map<Long, PinThread> all() {
    return Collections.unmodifiableMap(all);
  }

  /** For a pin that was clicked on the picture, which keeps its zoom. */
  void open(PinThread thread) {
    if (stage.mayMove()) {
      // Chosen afresh, its thread comes to the front again.
      unchoose();
      visit(thread, () -> comparison.begin(thread));
    }
  }

  private void visit(PinThread thread, Runnable onShown) {
    setChosenSeq(seq(thread));
    chosen.set(thread);
    updateOnFrame();
    stage.visit(frameToVisit(thread), onShown);
  }

  /** A half-written reply stays with its pin. */
  private void setChosenSeq(long seq) {
    unsentReplies.put(chosenSeq, reply.get());
    reply.set(Objects.requireNonNullElse(unsentReplies.remove(seq), ""));
    chosenSeq = seq;
  }

  /** Keys must not act on a pin of a dataset that has left the screen. */
  private void onAnotherSource() {
    PinThread thread = chosen.get();
    boolean isTheFirst = source.isEmpty();
    source = requireNonNull(stage.frameProperty().get()).source();
    if (thread != null && !isTheFirst && !PinFilter.isOf(thread, source)) {
      setChosenSeq(0);
    }
    update();
  }

  private CompletableFuture<Message> toggleChosen() {
    return requireNonNull(chosen.get()).isResolved()
        ? context.rooms().reopen(context.room(), chosenSeq)
        : context.rooms().resolve(context.room(), chosenSeq);
  }

  /** The kept frame needs no presenter. But a pin that has followed its image is fixed there. */
  private FrameId frameToVisit(PinThread thread) {
    FrameId now = frameOf(thread);
    boolean followed = !now.isSameFrame(thread.pin().frame());
    boolean presented = !state.presenter().isEmpty() && state.source().equals(now.source());
    return followed && presented ? now : thread.pin().frame();
  }

  private void lookAt(PinThread thread) {
    viewport.zoomTo(thread.pin().spot());
    comparison.begin(thread);
  }

  private static Optional<Move> arrow(Pin pin, Frame frame) {
    int shape = pin.shape().orElse(0);
    int point = pin.point().orElse(-1);
    return pin.shouldBe()
        .filter(place -> frame.count() > 0 && FramePoint.exists(frame, shape, point))
        .map(place -> Moves.to(frame, shape, point, Optional.of(place)));
  }

  /** Reads them all again, since one that was asked for may have been lost with the line. */
  private void readAll() {
    context.then(context.rooms().pins(context.room()), this::onAllRead);
  }

  private void onAllRead(List<PinThread> threads) {
    threads.forEach(thread -> all.put(seq(thread), thread));
    update.request();
    allRead = true;
    if (linkedSeq != 0) {
      chooseOnceRead(linkedSeq);
      linkedSeq = 0;
    }
  }

  private void onLogReplaced() {
    all.clear();
    unchoose();
    unsentReplies.clear();
  }

  private void onMessages(List<Message> messages) {
    Set<Long> touched = new TreeSet<>();
    for (Message message : messages) {
      if (message.pin().isPresent()) {
        touched.add(message.seq());
      }
      if (message.replyTo() != 0) {
        touched.add(message.replyTo());
      }
      if (message.kind() == Message.Kind.DELETE) {
        all.values().stream()
            .filter(thread -> hasReply(thread, message.replyTo()))
            .forEach(thread -> touched.add(seq(thread)));
      }
    }
    touched.forEach(this::readAgain);
  }

  private void readAgain(long seq) {
    context.then(
        context.rooms().pin(context.room(), seq),
        thread -> {
          all.compute(seq, (key, before) -> thread.orElse(null));
          update.request();
        });
  }

  private void update() {
    List<PinThread> inScope = narrowing.scope(List.copyOf(all.values()), source);
    listed.setAll(inScope.stream().filter(this::passesFilter).filter(narrowing::passes).toList());
    openCount.set((int) inScope.stream().filter(thread -> !thread.isResolved()).count());
    chosen.set(all.get(chosenSeq));
    byFrame.set(all.values().stream().collect(Collectors.groupingBy(PinsViewModel::frameOf)));
    updatePinnedFrames();
    updateOnFrame();
  }

  private void updatePinnedFrames() {
    BitSet frames = new BitSet();
    all.values().stream()
        .filter(thread -> !thread.isResolved())
        .map(PinsViewModel::frameOf)
        .filter(frame -> frame.source().equals(source) && frame.index() >= 0)
        .forEach(frame -> frames.set(frame.index()));
    pinnedFrames.set(frames);
  }

  private void updateOnFrame() {
    Frame frame = stage.frameProperty().get();
    PinThread thread = chosen.get();
    onFrame.set(frame == null ? List.of() : marksOn(FrameId.of(frame.source(), frame.index())));
    canAccept.set(
        frame != null
            && thread != null
            && !thread.isResolved()
            && stage.isShowing(frameOf(thread))
            && arrow(thread.pin(), frame).isPresent());
  }

  /** The chosen pin shows on its kept frame too, after it has followed its image elsewhere. */
  private List<PinThread> marksOn(FrameId frame) {
    Stream<PinThread> open =
        byFrame.get().getOrDefault(frame, List.of()).stream()
            .filter(thread -> !thread.isResolved() && seq(thread) != chosenSeq);
    Stream<PinThread> theChosen =
        Stream.ofNullable(chosen.get()).filter(thread -> isOn(thread, frame));
    return Stream.concat(open, theChosen).sorted(Comparator.comparing(PinsViewModel::seq)).toList();
  }

  private boolean passesFilter(PinThread thread) {
    return filter.get() == Filter.ALL || thread.isResolved() == (filter.get() == Filter.RESOLVED);
  }

  private static boolean hasReply(PinThread thread, long seq) {
    return thread.replies().stream().anyMatch(answer -> answer.seq() == seq);
  }

  private static FrameId frameOf(PinThread thread) {
    return FrameId.of(thread.frameNow().source(), thread.frameNow().index());
  }

  private static long seq(PinThread thread) {
    return thread.message().seq();
  }
}
