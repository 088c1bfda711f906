package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.scheduler.Trigger;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.ReadOnlyIntegerProperty;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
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
  private final AsyncCommand resolveOrReopen;
  private final Trigger update;
  private long chosenSeq;

  /** By frame, with no digest. */
  final ReadOnlyObjectWrapper<Map<FrameId, List<PinThread>>> byFrame =
      new ReadOnlyObjectWrapper<>(Map.of());

  PinsViewModel(
      RoomContext context,
      FrameOnShow stage,
      Viewport viewport,
      ChatViewModel chat,
      ComparisonViewModel comparison) {
    this.context = context;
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
    context.events().whenSubscribed(last -> onSubscribed());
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

  public StringProperty replyProperty() {
    return reply;
  }

  /** For the chosen pin. */
  public AsyncCommand resolveOrReopen() {
    return resolveOrReopen;
  }

  /** Shows the pin's frame as it was, zoomed to the spot. */
  public void choose(long seq) {
    PinThread thread = all.get(seq);
    if (thread != null && stage.mayMove()) {
      chosenSeq = seq;
      chosen.set(thread);
      updateOnFrame();
      stage.visit(thread.pin().frame(), () -> lookAt(thread.pin()));
    }
  }

  public void unchoose() {
    chosenSeq = 0;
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

  /** As in "day1/img003.png · nose · point 30". A frame with no path goes by its name or number. */
  public static String place(PinThread thread) {
    Pin pin = thread.pin();
    String frame = thread.framePath().isEmpty() ? thread.frameName() : thread.framePath();
    return Stream.of(
            frame.isEmpty() ? "frame " + (pin.frame().index() + 1) : frame,
            thread.pointName(),
            pin.point().isPresent() ? "point " + pin.point().getAsInt() : "")
        .filter(part -> !part.isEmpty())
        .collect(joining(" · "));
  }

  private CompletableFuture<Message> toggleChosen() {
    return requireNonNull(chosen.get()).isResolved()
        ? context.rooms().reopen(context.room(), chosenSeq)
        : context.rooms().resolve(context.room(), chosenSeq);
  }

  private void lookAt(Pin pin) {
    viewport.zoomTo(pin.spot());
    comparison.begin();
  }

  /** Reads them all again, since one that was asked for may have been lost with the line. */
  private void onSubscribed() {
    context.then(
        context.rooms().pins(context.room()),
        threads -> {
          threads.forEach(thread -> all.put(seq(thread), thread));
          update.request();
        });
  }

  private void onLogReplaced() {
    all.clear();
    unchoose();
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
    listed.setAll(all.values().stream().filter(this::passesFilter).toList());
    openCount.set((int) all.values().stream().filter(thread -> !thread.isResolved()).count());
    chosen.set(all.get(chosenSeq));
    byFrame.set(all.values().stream().collect(Collectors.groupingBy(PinsViewModel::frameOf)));
    updateOnFrame();
  }

  private void updateOnFrame() {
    Frame frame = stage.frameProperty().get();
    onFrame.set(
        frame == null
            ? List.of()
            : byFrame
                .get()
                .getOrDefault(FrameId.of(frame.source(), frame.index()), List.of())
                .stream()
                .filter(thread -> !thread.isResolved() || seq(thread) == chosenSeq)
                .toList());
  }

  private boolean passesFilter(PinThread thread) {
    return filter.get() == Filter.ALL || thread.isResolved() == (filter.get() == Filter.RESOLVED);
  }

  private static boolean hasReply(PinThread thread, long seq) {
    return thread.replies().stream().anyMatch(answer -> answer.seq() == seq);
  }

  private static FrameId frameOf(PinThread thread) {
    return FrameId.of(thread.pin().frame().source(), thread.pin().frame().index());
  }

  private static long seq(PinThread thread) {
    return thread.message().seq();
  }
}
