package dev.footlight.server;

import static dev.footlight.server.support.Samples.frame;
import static dev.footlight.server.support.Samples.moves;
import static dev.footlight.server.support.Samples.pin;
import static java.util.Collections.nCopies;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Step;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Peer;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the hub does with steps and suspects, on one server or on several. */
abstract class ReviewContract extends NodesTest {
  private static final Map<String, Object> WITH_STEPS = Map.of("steps", true);
  private static final Map<String, Object> SUSPECT =
      Map.of(
          "index",
          3,
          "name",
          "3.png",
          "shape",
          0,
          "score",
          9.5,
          "kind",
          "moved",
          "reason",
          "tip is far off",
          "points",
          List.of(Map.of("point", 0, "shouldBe", List.of(4.5, 2.5))));

  private static List<Step> read(List<Fields> steps) {
    return steps.stream().map(StepValues::read).toList();
  }

  private static List<Step> stepsOf(Peer who, String source) {
    return read(who.call("Steps", "lobby", source, Map.of("limit", 1000)).objects("steps"));
  }

  private static List<CompletableFuture<Fields>> startFixes(Peer who, String source, int count) {
    return IntStream.range(0, count)
        .mapToObj(i -> who.start("Fix", "lobby", source, i, moves(1, 2)))
        .toList();
  }

  private static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  private void anaPresents(Map<String, Object> offer) {
    ana.call("TakeStage", "lobby");
    ana.call("Share", "lobby", offer);
  }

  @Test
  void stepsAreNumberedStoredAndDelivered_andTakeNoSeq() {
    bo.call("Subscribe", "lobby", WITH_STEPS);
    var placed = Map.of("shape", 1, "point", 2, "to", List.of(3.25, -4), "hidden", true);

    var sent =
        List.of(
            ana.call("Fix", "lobby", "set", 7, List.of(placed)),
            bo.call("Mark", "lobby", "set", List.of(7, 8)),
            bo.call("Mark", "lobby", "set", List.of(8), Map.of("checked", false)),
            ana.call("Dismiss", "lobby", "set", 9, 1));

    assertThat(read(sent))
        .extracting(
            Step::number,
            step -> step.kind().name(),
            Step::by,
            Step::index,
            Step::shape,
            Step::indices)
        .containsExactly(
            tuple(1L, "fix", "ana", 7, -1, List.of()),
            tuple(2L, "checked", "bo", -1, -1, List.of(7, 8)),
            tuple(3L, "unchecked", "bo", -1, -1, List.of(8)),
            tuple(4L, "dismissed", "ana", 9, 1, List.of()));
    var fix = read(sent).get(0);
    assertThat(fix).extracting(Step::room, Step::source).containsExactly("lobby", "set");
    assertThat(fix.moves())
        .containsExactly(Move.of(1, 2, null, new Point(3.25, -4)).withHidden(true));
    assertThat(fix.at()).isAfter(Instant.EPOCH);
    assertThat(read(bo.seen("step", 4))).isEqualTo(read(sent));
    assertThat(stepsOf(join("cy"), "set")).isEqualTo(read(sent));
    assertThat(ana.call("Publish", "lobby", "the first message").whole("seq", 0)).isOne();
  }

  @Test
  void withoutTheOption_noNewEventIsSent() {
    bo.call("Subscribe", "lobby", Map.of("after", 0));
    ana.call("Publish", "lobby", "here", pin(ana.call("Show", "lobby", frame(1, "source", "set"))));

    ana.call("Fix", "lobby", "set", 0, moves(1, 2));
    ana.call("Carry", "lobby", "set", "grown", List.of(1));
    ana.call("Publish", "lobby", "done");

    bo.seen("message", 2);
    bo.call("History", "lobby");
    assertThat(bo.seen("step")).isEmpty();
    assertThat(bo.seen("pins")).isEmpty();
  }

  @Test
  void numbersHaveNoGaps_inEachRoomAndSource_whileMembersRace() {
    ana.call("Fix", "other", "set", 0, moves(1, 2));

    Stream.of(
            startFixes(ana, "set", 100), startFixes(bo, "set", 100), startFixes(ana, "second", 50))
        .flatMap(List::stream)
        .forEach(Wait::get);

    var steps = stepsOf(bo, "set");
    assertThat(steps)
        .extracting(Step::number)
        .isEqualTo(LongStream.rangeClosed(1, 200).boxed().toList());
    assertThat(steps)
        .filteredOn(step -> step.by().equals("bo"))
        .extracting(Step::index)
        .isEqualTo(upTo(100));
    assertThat(stepsOf(bo, "second")).hasSize(50).last().extracting(Step::number).isEqualTo(50L);
  }

  @Test
  void resumingWhileStepsCome_givesTheRestWithNoGapOrRepeat() {
    startFixes(ana, "old", 300).forEach(Wait::get);
    var racing = startFixes(ana, "new", 300);

    var answer = bo.call("Subscribe", "lobby", Map.of("steps", true, "stepsAfter", 7));
    racing.forEach(Wait::get);

    assertThat(answer.whole("lastStep", 0)).isBetween(300L, 600L);
    assertThat(read(bo.seen("step", 593)))
        .isEqualTo(
            Stream.concat(stepsOf(bo, "old").stream().skip(7), stepsOf(bo, "new").stream())
                .toList());
  }

  @Test
  void theSameIdFromTheSameMember_returnsTheFirstStep() {
    var id = Map.of("id", "x");
    bo.call("Subscribe", "lobby", WITH_STEPS);
    var first = StepValues.read(ana.call("Fix", "lobby", "set", 1, moves(1, 2), id));

    var again =
        List.of(
            ana.call("Fix", "lobby", "set", 2, moves(3, 4), id),
            ana.call("Mark", "lobby", "set", List.of(1), id));
    var others = StepValues.read(bo.call("Dismiss", "lobby", "set", 1, 0, id));

    assertThat(read(again)).containsOnly(first);
    assertThat(others.number()).isEqualTo(2);
    assertThat(read(bo.seen("step", 2))).containsExactly(first, others);
  }

  @Test
  void aStepCannotOvertakeTheOneThatItFollows() {
    Object[] second = {"lobby", "set", 0, moves(2, 3), Map.of("id", "b", "follows", "a")};

    assertThat(ana.refusal("Fix", second)).endsWith("Try again later.");
    ana.call("Fix", "lobby", "set", 0, moves(1, 2), Map.of("id", "a"));

    assertThat(ana.call("Fix", second).whole("number", 0)).isEqualTo(2);
  }

  @Test
  void stepsComeInPages_whichEndEarlyWhenTheyAreLarge() {
    startFixes(ana, "set", 120).forEach(Wait::get);
    ana.call("Mark", "lobby", "large", upTo(30_000));
    ana.call("Mark", "lobby", "large", upTo(30_000));

    var pages =
        List.of(
            bo.call("Steps", "lobby", "set"),
            bo.call("Steps", "lobby", "set", Map.of("after", 115, "limit", 5)),
            bo.call("Steps", "lobby", "set", Map.of("after", 999)),
            bo.call("Steps", "lobby", "unknown"),
            bo.call("Steps", "lobby", "large"));

    assertThat(pages)
        .extracting(page -> page.list("steps").size(), page -> page.flag("more"))
        .containsExactly(
            tuple(100, true), tuple(5, false), tuple(0, false), tuple(0, false), tuple(1, true));
    assertThat(pages.get(1).objects("steps").get(0).whole("number", 0)).isEqualTo(116);
  }

  @Test
  void aBadStepIsRefusedWithItsReason_andNothingIsStored() {
    var move = moves(1, 2).get(0);
    assertRefused("source cannot be empty", "Fix", "", 0, moves(1, 2));
    assertRefused("256 characters", "Fix", "s".repeat(257), 0, moves(1, 2));
    assertRefused("'index'", "Fix", "set", -1, moves(1, 2));
    assertRefused("'index'", "Fix", "set", 0.5, moves(1, 2));
    assertRefused("'moves' must be a list", "Fix", "set", 0, move);
    assertRefused("at least one move", "Fix", "set", 0, List.of());
    assertRefused("2,000 moves", "Fix", "set", 0, nCopies(2001, move));
    assertRefused("'point'", "Fix", "set", 0, List.of(Map.of("shape", 0)));
    assertRefused(
        "'to'", "Fix", "set", 0, List.of(Map.of("shape", 0, "point", 0, "to", List.of(1))));
    assertRefused(
        "'to'", "Fix", "set", 0, List.of(Map.of("shape", 0, "point", 0, "to", List.of(1, "NaN"))));
    assertRefused(
        "'hidden'", "Fix", "set", 0, List.of(Map.of("shape", 0, "point", 0, "hidden", 1)));
    assertRefused("128 characters", "Fix", "set", 0, moves(1, 2), Map.of("id", "i".repeat(129)));
    assertRefused("at least one frame", "Mark", "set", List.of());
    assertRefused("50,000 frames", "Mark", "set", upTo(50_001));
    assertRefused("'indices'", "Mark", "set", List.of(1, "two"));
    assertRefused("'checked'", "Mark", "set", List.of(1), Map.of("checked", "no"));
    assertRefused("'shape'", "Dismiss", "set", 0, -1);
    assertRefused("'after'", "Steps", "set", Map.of("after", -1));
    assertRefused("'steps'", "Subscribe", Map.of("steps", "yes"));
    assertRefused("one source to another", "Carry", "set", "set", List.of(0));
    assertRefused("same index", "Carry", "set", "other", List.of(1, 1));

    assertThat(ana.call("Subscribe", "lobby", WITH_STEPS).whole("lastStep", -1)).isZero();
  }

  private void assertRefused(String reason, String method, Object... rest) {
    var arguments = Stream.concat(Stream.of("lobby"), Stream.of(rest)).toArray();
    assertThat(ana.refusal(method, arguments)).contains(reason).doesNotContain("Try again");
  }

  @Test
  void inAPrivateRoom_eachSideSeesStepsUnderTheOthersName() {
    bo.call("Subscribe", "@ana", WITH_STEPS);

    assertThat(ana.call("Fix", "@bo", "set", 0, moves(1, 2)).text("room")).isEqualTo("@bo");

    assertThat(bo.seen("step", 1).get(0).text("room")).isEqualTo("@ana");
    assertThat(read(bo.call("Steps", "@ana", "set").objects("steps")))
        .isEqualTo(read(bo.seen("step")));
    assertThat(join("cy").call("Steps", "@ana", "set").list("steps")).isEmpty();
  }

  @Test
  void aRevokedMembersStepsStay() {
    bo.call("Fix", "lobby", "set", 0, moves(1, 2));

    host().call("Revoke", "bo");

    Wait.get(bo.ended);
    assertThat(stepsOf(ana, "set")).extracting(Step::by).containsExactly("bo");
  }

  @Test
  void carrying_takesStepsAndPinsToTheirImagesNewPlaces_once() {
    ana.call("Publish", "lobby", "here", pin(ana.call("Show", "lobby", frame(1, "source", "old"))));
    var fix = StepValues.read(bo.call("Fix", "lobby", "old", 0, moves(1, 2)));
    bo.call("Dismiss", "lobby", "old", 1, 0);
    ana.call("Mark", "lobby", "old", List.of(0, 1, 2));
    bo.call("Subscribe", "lobby", WITH_STEPS);
    Object[] carry = {"lobby", "old", "new", Arrays.asList(5, null, 0)};

    var results = List.of(ana.call("Carry", carry), bo.call("Carry", carry));

    assertThat(results)
        .extracting(done -> done.index("steps", -1), done -> done.index("pins", -1))
        .containsExactly(tuple(2, 1), tuple(0, 0));
    assertThat(read(bo.seen("step", 2)))
        .isEqualTo(stepsOf(bo, "new"))
        .extracting(Step::number, Step::by, Step::index, Step::moves, Step::indices)
        .containsExactly(
            tuple(1L, "bo", 5, fix.moves(), List.of()),
            tuple(2L, "ana", -1, List.of(), List.of(5, 0)));
    bo.seen("pins", 1);
    var now = bo.call("Pins", "lobby").objects("pins").get(0).fields("now");
    assertThat(now.text("source") + now.index("index", -1)).isEqualTo("new5");
    assertThat(stepsOf(bo, "old")).hasSize(3);
  }

  @Test
  void anImageThatComesBack_bringsItsStepsWithIt() {
    ana.call("Mark", "lobby", "whole", List.of(0, 1));
    ana.call("Fix", "lobby", "whole", 1, moves(1, 2));
    ana.call("Carry", "lobby", "whole", "less", Arrays.asList(0, null));
    ana.call("Fix", "lobby", "less", 0, moves(3, 4));

    ana.call("Carry", "lobby", "less", "more", List.of(1));
    ana.call("Carry", "lobby", "whole", "more", List.of(1, 2));

    assertThat(stepsOf(bo, "more"))
        .extracting(Step::index, Step::indices)
        .containsExactly(
            tuple(-1, List.of(1)), tuple(1, List.of()), tuple(-1, List.of(2)), tuple(2, List.of()));
  }

  @Test
  void carrying_leavesAloneWhatWasFixedOrMarkedSinceInTheNewSource() {
    var two = Stream.of(0, 1).map(point -> Move.of(0, point, null, new Point(2, 2))).toList();
    ana.call("Fix", "lobby", "old", 0, StepValues.write(two));
    ana.call("Fix", "lobby", "old", 1, moves(1, 2));
    var mark = StepValues.read(ana.call("Mark", "lobby", "old", List.of(0, 1)));
    Wait.until(() -> System.currentTimeMillis() > mark.at().toEpochMilli());
    bo.call("Fix", "lobby", "new", 5, moves(1, 3));
    bo.call("Fix", "lobby", "new", 6, moves(1, 3));
    bo.call("Mark", "lobby", "new", List.of(6), Map.of("checked", false));
    Object[] carry = {"lobby", "old", "new", List.of(5, 6)};

    assertThat(ana.call("Carry", carry).index("steps", -1)).isEqualTo(2);

    assertThat(stepsOf(bo, "new").subList(3, 5))
        .extracting(Step::index, Step::moves, Step::indices)
        .containsExactly(tuple(5, two.subList(1, 2), List.of()), tuple(-1, List.of(), List.of(5)));
    assertThat(ana.call("Carry", carry).index("steps", -1)).isZero();
    ana.call("Fix", "lobby", "old", 1, moves(2, 4));
    assertThat(ana.call("Carry", carry).index("steps", -1)).as("a later one follows").isOne();
  }

  @Test
  void suspectsComeFromThePresenter_whoMayStillBeChecking() {
    anaPresents(Map.of("source", "set", "suspects", true));

    var early = bo.start("Suspects", "lobby", "set");
    ana.call(
        "Answer",
        ana.seen("request", 1).get(0).whole("request", 0),
        Map.of("error", "Checking. Try again later."));
    assertThat(early)
        .failsWithin(Wait.PATIENCE)
        .withThrowableThat()
        .withMessageEndingWith("Try again later.");

    var later = bo.start("Suspects", "lobby", "set", Map.of("after", 20, "limit", 5000));
    var request = ana.seen("request", 2).get(1);
    ana.call(
        "Answer", request.whole("request", 0), Map.of("suspects", List.of(SUSPECT), "more", true));

    assertThat(
            Stream.of("kind", "source", "after", "limit").map(name -> request.get(name).toString()))
        .containsExactly("suspects", "set", "20", "1000");
    assertThat(Wait.get(later).flag("more")).isTrue();
    assertThat(Wait.get(later).list("suspects"))
        .singleElement()
        .usingRecursiveComparison()
        .withEqualsForType((one, other) -> one.doubleValue() == other.doubleValue(), Number.class)
        .isEqualTo(SUSPECT);
  }

  @Test
  void aPresenterThatDidNotOfferSuspects_isNeverAskedForThem() {
    assertThat(bo.refusal("Suspects", "lobby", "set")).contains("Nobody is presenting");
    anaPresents(Map.of("source", "set"));

    assertThat(bo.refusal("Suspects", "lobby", "set"))
        .contains("does not look for suspects")
        .doesNotContain("Try again");

    ana.call("Me");
    assertThat(ana.seen("request")).isEmpty();
  }

  @Test
  void twoConnectionsAreNeverAskedUnderOneNumber() {
    anaPresents(Map.of("source", "set", "suspects", true));
    var unusedFirst = bo.start("Suspects", "lobby", "set");
    long first = ana.seen("request", 1).get(0).whole("request", 0);

    ana = bo;
    anaPresents(Map.of("source", "other", "suspects", true));
    var unusedSecond = bo.start("Suspects", "lobby", "other");

    assertThat(bo.seen("request", 1).get(0).whole("request", 0)).isNotEqualTo(first);
  }

  @Test
  void aPresentersBadAnswer_isARefusal() {
    anaPresents(Map.of("source", "set", "suspects", true));

    var asked = bo.start("Suspects", "lobby", "set");
    ana.call(
        "Answer",
        ana.seen("request", 1).get(0).whole("request", 0),
        Map.of("suspects", List.of(Map.of("index", "x"))));

    assertThat(asked)
        .failsWithin(Wait.PATIENCE)
        .withThrowableThat()
        .withMessageContaining("'index'");
  }
}
