package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.assertj.core.api.Assertions.tuple;

import dev.footlight.client.support.ClientTest;
import dev.footlight.client.support.Heard;
import dev.footlight.model.ConnectionState;
import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.FrameId;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Move;
import dev.footlight.model.Page;
import dev.footlight.model.Pin;
import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.model.Range;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomService;
import dev.footlight.model.RoomSummary;
import dev.footlight.model.Shape;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import dev.footlight.server.support.Samples;
import dev.footlight.testing.FakeDataset;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What view models may count on, from the fake and from the real service alike. */
abstract class RoomServiceContract extends ClientTest {
  private static final List<Move> NUDGE =
      List.of(Move.of(0, 0, new Point(50, 20), new Point(51, 20)));

  /** The host. */
  RoomService ana;

  RoomService bo;

  /** Runs the call on the UI thread, and waits for its outcome. */
  abstract <T> T done(Supplier<CompletableFuture<T>> call);

  abstract void until(BooleanSupplier condition);

  abstract void setBosLine(boolean up);

  /** Has ana's check of the source "set" run until {@link #endCheck}. */
  abstract void holdCheck();

  abstract void endCheck(SuspectPage found);

  private Heard follow(RoomService who, String room, Interest interest) {
    var heard = new Heard();
    who.subscribe(room, interest, heard);
    until(() -> heard.subscribed.get() > 0 || heard.refusal != null);
    return heard;
  }

  private Message say(RoomService who, String text) {
    return done(() -> who.publish("lobby", Draft.of(text)));
  }

  private void assertFails(RoomException.Reason reason, Supplier<CompletableFuture<?>> call) {
    assertThat(catchThrowable(() -> done(() -> call.get().thenApply(value -> ""))))
        .matches(error -> RoomException.is(error, reason), reason.name());
  }

  private static List<String> texts(Page page) {
    return page.messages().stream().map(Message::text).toList();
  }

  @Test
  void aSubscriberGetsTheBacklogItAskedFor_thenLiveMessages() {
    Stream.of("one", "two").forEach(text -> say(ana, text));
    var since = follow(bo, "lobby", Interest.since(1));
    var live = follow(bo, "lobby", Interest.live());

    var third = say(ana, "three");

    until(() -> since.texts().size() == 2 && live.texts().size() == 1);
    assertThat(since.texts()).containsExactly("two", "three");
    assertThat(live.messages()).containsExactly(third);
  }

  @Test
  void aDraftSentTwiceIsStoredOnce() {
    var draft = Draft.of("once");

    assertThat(done(() -> ana.publish("lobby", draft)))
        .isEqualTo(done(() -> ana.publish("lobby", draft)));
  }

  @Test
  void whileTheLineIsDown_messagesWaitAndOtherCallsFail_thenNothingIsMissed() {
    var states = new CopyOnWriteArrayList<ConnectionState>();
    bo.watchConnection(states::add);
    var heard = follow(bo, "lobby", Interest.live());
    setBosLine(false);
    until(() -> states.contains(ConnectionState.RECONNECTING));

    var waiting = bo.publish("lobby", Draft.of("waited"));
    assertFails(RoomException.Reason.OFFLINE, () -> bo.history("lobby", Range.newest(1)));
    say(ana, "missed");
    assertThat(waiting).isNotDone();
    setBosLine(true);

    until(() -> waiting.isDone() && heard.texts().size() == 2);
    assertThat(heard.texts()).containsExactly("missed", "waited");
    assertThat(states)
        .containsExactly(
            ConnectionState.CONNECTED, ConnectionState.RECONNECTING, ConnectionState.CONNECTED);
  }

  @Test
  void historyAndSearchReadTheLog() {
    Stream.of("left nostril", "chin", "right nostril").forEach(text -> say(ana, text));

    assertThat(texts(done(() -> bo.history("lobby", Range.before(3, 1))))).containsExactly("chin");
    assertThat(done(() -> bo.history("lobby", Range.after(0, 2))).more()).isTrue();
    assertThat(texts(done(() -> bo.search("lobby", "RIGHT nos", Range.newest(9)))))
        .containsExactly("right nostril");
  }

  @Test
  void whatBreaksARuleIsRefused() {
    say(ana, "hers");

    assertFails(RoomException.Reason.REFUSED, () -> bo.publish("lobby", Draft.of(" ")));
    assertFails(
        RoomException.Reason.REFUSED, () -> bo.publish("lobby", Draft.of("x".repeat(8001))));
    assertFails(RoomException.Reason.REFUSED, () -> bo.delete("lobby", 1));
    assertFails(RoomException.Reason.REFUSED, () -> bo.resolve("lobby", 1));
    assertThat(follow(bo, "@nobody", Interest.live()).refusal).isNotNull();
  }

  @Test
  void theHostDeletesAnyMessage() {
    say(bo, "rude");

    done(() -> ana.delete("lobby", 1));

    assertThat(done(() -> bo.history("lobby", Range.newest(9))).messages().get(0).isDeleted())
        .isTrue();
  }

  @Test
  void eachSideOfAPrivateRoomSeesTheOthersName() {
    var rooms = new AtomicReference<List<RoomSummary>>(List.of());
    bo.watchRooms(rooms::set);
    var heard = follow(bo, "@ana", Interest.live());

    done(() -> ana.publish("@bo", Draft.of("psst")));

    until(() -> !heard.texts().isEmpty() && rooms.get().contains(new RoomSummary("@ana", 1)));
    assertThat(heard.messages().get(0).room()).isEqualTo("@ana");
  }

  @Test
  void presenceAndTypingAreTold_untilCancelled() {
    var heard = follow(ana, "lobby", Interest.live());
    var visit = bo.subscribe("lobby", Interest.live(), messages -> {});
    until(() -> heard.present.equals(List.of("ana", "bo")));

    bo.typing("lobby");
    until(() -> heard.typing.equals("bo"));
    visit.cancel();

    until(() -> heard.present.equals(List.of("ana")));
  }

  @Test
  void aPictureTravelsWithItsMessage() {
    var image = Samples.png(9, 9, 1);
    var picture = done(() -> ana.addPicture("lobby", image, progress -> {}));

    assertThat(done(() -> ana.publish("lobby", Draft.of("").withPicture(picture))).picture())
        .contains(picture);
    assertThat(done(() -> bo.picture("lobby", picture.id(), 0))).isEqualTo(image);
  }

  @Test
  void whoLostTheStageMustTakeItBack() {
    var heard = follow(bo, "lobby", Interest.live().withFrames(Interest.Frames.INLINE));
    var frame = FakeDataset.of("set", 3).frame(1);
    done(() -> ana.show("lobby", frame));
    until(() -> heard.frame != null && heard.stage.presenter().equals("ana"));
    assertThat(heard.frame.digest()).isNotEmpty();

    done(() -> bo.takeStage("lobby"));
    assertFails(RoomException.Reason.STAGE_TAKEN, () -> ana.show("lobby", frame));
    done(() -> bo.leaveStage("lobby"));

    assertThat(done(() -> ana.show("lobby", frame)).index()).isOne();
  }

  @Test
  void aPinKnowsItsFramesPath_andScoresTravel() {
    var shape = Shape.builder().point(1, 2).point(3, 4).scores(0.5, Double.NaN).build();
    var sent =
        Frame.builder().source("set").index(3).path("day2/a.png").shapes(List.of(shape)).build();
    var draft = Draft.of("off").withPin(Pin.at(FrameId.of(sent), new Point(1, 1))).withFrame(sent);

    var pin = done(() -> ana.publish("lobby", draft));

    var thread = done(() -> bo.pin("lobby", pin.seq())).orElseThrow();
    assertThat(thread.framePath()).isEqualTo("day2/a.png");
    assertThat(done(() -> bo.fetch("lobby", thread.pin().frame())))
        .extracting(Frame::path, Frame::shapes)
        .containsExactly("day2/a.png", List.of(shape));
  }

  @Test
  void aStreamsRecentFrameIsFoundByName() {
    var first = done(() -> ana.show("lobby", Frame.builder().size(9, 9).name("a.png").build()));
    done(() -> ana.show("lobby", Frame.builder().size(9, 9).name("b.png").build()));

    assertThat(done(() -> bo.findFrame("lobby", first.source(), "a.png"))).isEqualTo(first.index());
  }

  @Test
  void aSharedDatasetCanBeBrowsed_andAPinKeepsItsFrame() {
    var sharing = ana.share("lobby", FakeDataset.of("set", 9));
    done(() -> ana.takeStage("lobby"));
    assertThat(done(() -> bo.findFrame("lobby", "set", "7.png"))).isEqualTo(7);
    var frame = done(() -> bo.fetch("lobby", FrameId.of("set", 7)));

    var place = Pin.at(FrameId.of("set", 7), new Point(1, 1)).withShape(0).withPoint(0);
    var pin = done(() -> bo.publish("lobby", Draft.of("off").withPin(place)));
    done(() -> ana.publish("lobby", Draft.of("mended").withReplyTo(pin.seq())));
    done(() -> ana.resolve("lobby", pin.seq()));
    sharing.cancel();
    done(() -> ana.leaveStage("lobby"));

    var thread = done(() -> bo.pin("lobby", pin.seq())).orElseThrow();
    assertThat(thread)
        .extracting(PinThread::isResolved, PinThread::frameName, PinThread::pointName)
        .containsExactly(true, "7.png", "nose");
    assertThat(thread.replies()).extracting(Message::text).containsExactly("mended");
    assertThat(done(() -> bo.fetch("lobby", thread.pin().frame()))).isEqualTo(frame);
    assertFails(RoomException.Reason.REFUSED, () -> bo.fetch("lobby", FrameId.of("set", 3)));
  }

  @Test
  void afterClosing_callsFail() {
    bo.close();

    assertFails(RoomException.Reason.OFFLINE, () -> bo.publish("lobby", Draft.of("late")));
  }

  @Test
  void stepsReachThoseWhoAskForThem_andAreReadInPages() {
    var earlier = done(() -> ana.dismiss("lobby", "set", 3, 0));
    var plain = follow(bo, "lobby", Interest.live());
    var heard = follow(bo, "lobby", Interest.live().withSteps());

    var fix = done(() -> ana.fix("lobby", "set", 0, NUDGE));
    var mark = done(() -> bo.mark("lobby", "other", List.of(0, 1), true));

    until(() -> heard.steps().size() == 2);
    assertThat(heard.steps())
        .containsExactly(fix, mark)
        .extracting(Step::number, Step::by)
        .containsExactly(tuple(2L, "ana"), tuple(1L, "bo"));
    assertThat(fix.moves()).isEqualTo(NUDGE);
    assertThat(plain.steps()).isEmpty();
    assertThat(done(() -> bo.steps("lobby", "set", 0, 1)))
        .isEqualTo(new StepPage(List.of(earlier), true));
    assertThat(done(() -> bo.steps("lobby", "set", 1, 9)))
        .isEqualTo(new StepPage(List.of(fix), false));
  }

  @Test
  void aStepSentTwiceIsStoredOnce_andABadOneNever() {
    var step = Step.fix("set", 0, NUDGE);

    assertThat(done(() -> ana.addStep("lobby", step)))
        .isEqualTo(done(() -> ana.addStep("lobby", step)));
    assertFails(RoomException.Reason.REFUSED, () -> ana.fix("lobby", "set", 0, List.of()));
    assertFails(RoomException.Reason.REFUSED, () -> ana.mark("lobby", "set", List.of(-1), true));
    assertFails(RoomException.Reason.REFUSED, () -> ana.dismiss("@nobody", "set", 0, 0));

    assertThat(done(() -> ana.dismiss("lobby", "set", 0, 0)).number()).isEqualTo(2);
  }

  @Test
  void whileTheLineIsDown_stepsWaitInSight_thenNoneIsMissed() {
    var state = new AtomicReference<ConnectionState>();
    var waiting = new AtomicReference<List<Step>>();
    bo.watchConnection(state::set);
    bo.watchWaitingSteps("lobby", waiting::set);
    var heard = follow(bo, "lobby", Interest.live().withSteps());
    setBosLine(false);
    until(() -> state.get() == ConnectionState.RECONNECTING);

    var sent = List.of(bo.fix("lobby", "set", 1, NUDGE), bo.dismiss("lobby", "set", 2, 0));
    done(() -> ana.fix("lobby", "set", 0, NUDGE));
    until(() -> waiting.get().size() == 2);
    assertThat(waiting.get())
        .extracting(Step::by, Step::index)
        .containsExactly(tuple("bo", 1), tuple("bo", 2));
    assertThat(sent).noneMatch(CompletableFuture::isDone);
    setBosLine(true);

    until(() -> waiting.get().isEmpty() && heard.steps().size() == 3 && sent.get(1).isDone());
    assertThat(heard.steps()).extracting(Step::index).containsExactly(0, 1, 2);
  }

  @Test
  void aPrivateRoomsStepsAreItsOwn() {
    var heard = follow(bo, "@ana", Interest.live().withSteps());

    assertThat(done(() -> ana.fix("@bo", "set", 0, NUDGE)).room()).isEqualTo("@bo");

    until(() -> heard.steps().size() == 1);
    assertThat(heard.steps().get(0).room()).isEqualTo("@ana");
    assertThat(done(() -> bo.steps("lobby", "set", 0, 9)).steps()).isEmpty();
  }

  @Test
  void suspectsAreRefusedForNow_untilThePresenterHasChecked() {
    assertFails(RoomException.Reason.REFUSED, () -> bo.suspects("lobby", "set", 0, 2));
    holdCheck();
    present("set");
    assertFails(RoomException.Reason.TRY_LATER, () -> bo.suspects("lobby", "set", 0, 2));
    var all =
        IntStream.range(0, 3)
            .mapToObj(i -> new Suspect(i, i + ".png", 0, 9 - i, Suspect.Kind.ODD, "odd", List.of()))
            .toList();

    endCheck(new SuspectPage(all, false, List.of("a note")));

    until(() -> catchThrowable(() -> done(() -> bo.suspects("lobby", "set", 0, 2))) == null);
    assertThat(done(() -> bo.suspects("lobby", "set", 0, 2)))
        .isEqualTo(new SuspectPage(all.subList(0, 2), true, List.of("a note")));
    assertThat(done(() -> bo.suspects("lobby", "set", 2, 2)))
        .isEqualTo(new SuspectPage(all.subList(2, 3), false, List.of("a note")));
  }

  private FrameId present(String source) {
    var dataset = FakeDataset.of(source, 5);
    ana.share("lobby", dataset);
    return done(() -> ana.show("lobby", dataset.frame(0)));
  }

  @Test
  void carrying_movesStepsAndPinsOnce() {
    var shown = present("old");
    done(() -> bo.publish("lobby", Draft.of("here").withPin(Pin.at(shown, new Point(1, 2)))));
    done(() -> bo.fix("lobby", "old", 0, NUDGE));
    done(() -> bo.fix("lobby", "old", 1, NUDGE));
    var heard = follow(bo, "lobby", Interest.live().withSteps());

    assertThat(done(() -> ana.carry("lobby", "old", "new", List.of(4, -1)))).isOne();
    assertThat(done(() -> ana.carry("lobby", "old", "new", List.of(4, -1)))).isZero();

    until(() -> heard.steps().size() == 1 && heard.pinsMoved.get() == 1);
    assertThat(heard.steps())
        .extracting(Step::source, Step::index, Step::by)
        .containsExactly(tuple("new", 4, "bo"));
    assertThat(done(() -> bo.pins("lobby")))
        .extracting(PinThread::frameNow)
        .containsExactly(FrameId.of("new", 4));
  }
}
