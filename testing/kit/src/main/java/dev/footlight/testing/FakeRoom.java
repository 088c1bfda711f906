package dev.footlight.testing;

import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Limits;
import dev.footlight.model.Message;
import dev.footlight.model.Page;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.model.Step;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** One room of a fake server: its log, pins and pictures. */
final class FakeRoom {
  final FakeStage stage = new FakeStage();
  final List<FakeSubscription> subscriptions = new ArrayList<>();
  final Map<String, byte[]> pictures = new HashMap<>();
  final FakeReview review = new FakeReview();
  private final Map<Long, FrameId> movedPins = new HashMap<>();
  int timesPinsMoved;
  private final List<Message> log = new ArrayList<>();
  private final Map<List<String>, Long> seqById = new HashMap<>();

  long last() {
    return log.size();
  }

  List<Message> after(long seq) {
    return List.copyOf(log.subList((int) Math.min(seq, log.size()), log.size()));
  }

  Message publish(Message.Builder stamped, String from, Draft draft) {
    Long repeat = seqById.get(List.of(from, draft.id()));
    if (repeat != null) {
      return message(repeat);
    }
    Rules.checkText(draft.text(), draft.pin().isPresent() || draft.picture().isPresent());
    if (draft.replyTo() != 0) {
      message(draft.replyTo());
    }
    draft.picture().ifPresent(picture -> picture(picture.id()));
    draft.pin().ifPresent(pin -> stamped.pin(stage.keep(pin, draft.frame())));
    seqById.put(List.of(from, draft.id()), last() + 1);
    return append(
        stamped
            .id(draft.id())
            .text(draft.text())
            .replyTo(draft.replyTo())
            .picture(draft.picture().orElse(null)));
  }

  Message act(Message.Builder stamped, Message.Kind kind, long seq, Predicate<Message> mayDelete) {
    Message target = message(seq);
    if (kind != Message.Kind.DELETE) {
      if (target.pin().isEmpty()) {
        throw RoomException.refused("Message " + seq + " is not a pin.");
      }
    } else if (target.kind() != Message.Kind.TEXT || !mayDelete.test(target)) {
      throw RoomException.refused("Only its author or the host can delete a message.");
    } else {
      log.set((int) seq - 1, target.asDeleted());
    }
    return append(stamped.id(UUID.randomUUID().toString()).kind(kind).replyTo(seq));
  }

  private Message append(Message.Builder message) {
    Message stored = message.seq(last() + 1).build();
    log.add(stored);
    subscriptions.forEach(FakeSubscription::catchUp);
    return stored;
  }

  private Message message(long seq) {
    if (seq < 1 || seq > last()) {
      throw RoomException.refused("This room has no message " + seq + ".");
    }
    return log.get((int) seq - 1);
  }

  byte[] picture(String id) {
    return Optional.ofNullable(pictures.get(id))
        .orElseThrow(() -> RoomException.refused("This room has no such picture."));
  }

  Page page(String room, Range range, Predicate<Message> wanted) {
    List<Message> all =
        log.stream()
            .filter(
                message ->
                    range.isForward() ? message.seq() > range.seq() : message.seq() < range.seq())
            .filter(wanted)
            .toList();
    int size = Math.min(all.size(), Math.min(range.limit(), Limits.PAGE_MESSAGES));
    List<Message> part =
        range.isForward() ? all.subList(0, size) : all.subList(all.size() - size, all.size());
    return new Page(seenAs(room, part), size < all.size());
  }

  List<PinThread> pins(String room) {
    return seenAs(room, log.stream().filter(message -> message.pin().isPresent()).toList()).stream()
        .map(this::thread)
        .toList();
  }

  private PinThread thread(Message message) {
    boolean resolved = false;
    List<Message> replies = new ArrayList<>();
    for (Message later : after(message.seq())) {
      if (later.replyTo() == message.seq() && !later.isDeleted()) {
        if (later.kind() == Message.Kind.TEXT) {
          replies.add(later);
        } else {
          resolved = later.kind() == Message.Kind.RESOLVE;
        }
      }
    }
    Pin pin = message.pin().orElseThrow();
    Frame frame = stage.fetch(pin.frame());
    return PinThread.of(message, resolved, seenAs(message.room(), replies))
        .withNames(frame.name(), Rules.pointName(pin, frame))
        .withFramePath(frame.path())
        .withFrameNow(movedPins.getOrDefault(message.seq(), pin.frame()));
  }

  Step add(Step step) {
    Step stored = review.add(step);
    subscriptions.forEach(FakeSubscription::catchUp);
    return stored;
  }

  int carry(Carry carry) {
    int steps = review.carry(carry.checked());
    Map<Long, FrameId> moved = new HashMap<>();
    for (PinThread pin : pins("")) {
      carry
          .pin(pin.pin().frame(), pin.frameNow())
          .ifPresent(to -> moved.put(pin.message().seq(), to));
    }
    movedPins.putAll(moved);
    timesPinsMoved += moved.isEmpty() ? 0 : 1;
    subscriptions.forEach(FakeSubscription::catchUp);
    return steps;
  }

  /** Tells every subscriber who is here and who has the stage, if that has changed for it. */
  void announce() {
    List<String> members =
        subscriptions.stream()
            .filter(FakeSubscription::isOnline)
            .map(FakeSubscription::member)
            .distinct()
            .sorted()
            .toList();
    subscriptions.forEach(subscription -> subscription.tell(members, stage));
  }

  static List<Message> seenAs(String room, List<Message> messages) {
    return messages.stream().map(message -> message.toBuilder().room(room).build()).toList();
  }

  static boolean holdsWords(Message message, String query) {
    List<String> text = words(message.text());
    List<String> wanted = words(query);
    if (wanted.isEmpty()) {
      return false;
    }
    int last = wanted.size() - 1;
    return text.containsAll(wanted.subList(0, last))
        && text.stream().anyMatch(word -> word.startsWith(wanted.get(last)));
  }

  private static List<String> words(String text) {
    return Pattern.compile(
            "[\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]|[\\p{L}\\p{N}&&[^\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}]]+")
        .matcher(text.toLowerCase(Locale.ROOT))
        .results()
        .map(MatchResult::group)
        .toList();
  }
}
