package dev.footlight.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Pin;
import dev.footlight.model.RoomException;
import dev.footlight.model.StageState;
import dev.footlight.model.internal.FrameNames;
import dev.footlight.model.internal.Hashes;
import dev.footlight.model.internal.Rules;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A fake room's stage. Like the real one, it forgets all but the recent frames and the pinned. */
final class FakeStage {
  private static final int RECENT = 64;

  final Map<FakeRoomService, Dataset> shared = new HashMap<>();
  private final Set<String> displaced = new HashSet<>();
  private final Deque<Frame> recent = new ArrayDeque<>();
  private final Deque<Frame> kept = new ArrayDeque<>();
  private final Deque<FakeRoomService> earlier = new ArrayDeque<>();
  private @Nullable FakeRoomService presenter;

  Optional<Frame> current() {
    return Optional.ofNullable(recent.peekFirst());
  }

  StageState state() {
    return StageState.of(
        presenter == null ? "" : presenter.member(),
        current().map(Frame::source).orElse(""),
        current().map(Frame::count).orElse(0));
  }

  void take(FakeRoomService member) {
    if (presenter != null) {
      displaced.add(presenter.member());
    }
    displaced.remove(member.member());
    presenter = member;
    earlier.remove(member);
    earlier.addFirst(member);
  }

  void leave(FakeRoomService member) {
    earlier.remove(member);
    if (member.equals(presenter)) {
      presenter = null;
      displaced.clear();
    }
  }

  FrameId show(FakeRoomService member, Frame sent) {
    if (displaced.contains(member.member())) {
      throw new RoomException(
          RoomException.Reason.STAGE_TAKEN, "The stage was taken by " + state().presenter() + ".");
    }
    take(member);
    String source = sent.source().isEmpty() ? "live-" + member.member() : sent.source();
    int index =
        sent.index() >= 0
            ? sent.index()
            : current()
                .filter(frame -> frame.source().equals(source))
                .map(frame -> frame.index() + 1)
                .orElse(0);
    recent.addFirst(complete(sent, source, index));
    if (recent.size() > RECENT) {
      recent.removeLast();
    }
    return FrameId.of(source, index);
  }

  Frame fetch(FrameId id) {
    return lookUp(id)
        .orElseThrow(() -> RoomException.refused("Frame " + id.index() + " is not available."));
  }

  Dataset presented(String source) {
    return dataset(source)
        .orElseThrow(() -> RoomException.refused("Nobody is presenting that dataset."));
  }

  int find(String source, String name) {
    List<Frame> streamed =
        recent.stream()
            .filter(frame -> frame.count() == 0 && frame.source().equals(source))
            .toList();
    if (dataset(source).isEmpty() && !streamed.isEmpty()) {
      return FrameNames.indexInStream(streamed, name);
    }
    return presented(source)
        .find(name)
        .orElseThrow(() -> RoomException.refused("No frame has that name."));
  }

  Pin keep(Pin pin, Optional<Frame> sent) {
    FrameId id = pin.frame();
    Frame frame =
        lookUp(id).or(() -> sent.flatMap(given -> accept(given, id))).orElseGet(() -> fetch(id));
    Rules.pointName(pin, frame);
    kept.addFirst(frame);
    return pin.withFrame(FrameId.of(frame));
  }

  private static Optional<Frame> accept(Frame sent, FrameId id) {
    return Optional.of(complete(sent, id.source(), id.index())).filter(frame -> matches(frame, id));
  }

  private Optional<Dataset> dataset(String source) {
    return earlier.stream()
        .flatMap(member -> Stream.ofNullable(shared.get(member)))
        .filter(dataset -> dataset.source().equals(source))
        .findFirst();
  }

  private Optional<Frame> lookUp(FrameId id) {
    Stream<Frame> fromDataset =
        dataset(id.source())
            .filter(dataset -> id.index() >= 0 && id.index() < dataset.size())
            .map(dataset -> read(dataset, id))
            .stream();
    return Stream.of(fromDataset, recent.stream(), kept.stream())
        .flatMap(frames -> frames)
        .filter(frame -> matches(frame, id))
        .findFirst();
  }

  private static Frame read(Dataset dataset, FrameId id) {
    Frame frame = dataset.frame(id.index()).toBuilder().count(dataset.size()).build();
    return complete(frame, id.source(), id.index());
  }

  private static boolean matches(Frame frame, FrameId id) {
    return FrameId.of(frame).isSameFrame(id)
        && (id.digest().isEmpty() || id.digest().equals(frame.digest()));
  }

  private static Frame complete(Frame frame, String source, int index) {
    return frame.toBuilder()
        .source(source)
        .index(index)
        .digest(Hashes.id(frame.image(), frame.shapes().toString().getBytes(UTF_8)))
        .build();
  }
}
