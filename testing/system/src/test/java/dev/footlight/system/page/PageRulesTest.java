package dev.footlight.system.page;

import static dev.footlight.protocol.internal.Fields.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Frame;
import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Review;
import dev.footlight.model.Shape;
import dev.footlight.model.Step;
import dev.footlight.model.Suspect;
import dev.footlight.model.internal.PointHistory;
import dev.footlight.model.internal.Sides;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.StepValues;
import dev.footlight.protocol.internal.SuspectValues;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** The page has copies of some of the model's rules. Seeded cases hold them to the model's. */
@Tag("interop")
class PageRulesTest extends SystemTest {
  private static final List<String> NAMES =
      List.of(
          "Left_Eye,right_eye,left_eye,LAnkle,RAnkle,ear_l,ear_r,eal_r,nose,left_right,right_left,"
              .split(",", -1));
  private static final List<Double> XS = List.of(-2.5, -2.0, 10.0, 10.01, 10.02, 10.5, 11.0);

  private final Random random = new Random(1);

  @Test
  void thePagesRules_giveTheModelsAnswers() throws IOException {
    var cases =
        object(
            "numbers", List.of(Suspect.LIKELY, Suspect.POSSIBLE, PointHistory.NEAR),
            "suspects", many(50, this::suspect),
            "sides", many(500, this::sides),
            "reviews", many(2000, this::review));
    var file = Files.write(temp.resolve("cases.json"), Json.write(cases));

    assertThat(script("rules.js", file.toString()).assertSucceeds()).isEqualTo("2550 agree\n");
  }

  private Map<String, Object> suspect() {
    var faults = many(random.nextInt(3), () -> new Suspect.Fault(0, place()));
    var suspect = new Suspect(0, "a.png", 0, 1, Suspect.Kind.MOVED, "It looks wrong", faults);
    return object("suspect", SuspectValues.write(suspect), "whole", suspect.hasFix());
  }

  private Map<String, Object> sides() {
    boolean isFace = random.nextInt(20) == 0;
    var names = isFace ? many(68, () -> "") : many(random.nextInt(8), () -> oneOf(NAMES));
    var shape = Shape.builder().names(names);
    names.forEach(name -> shape.point(0, 0));
    return object("names", names, "order", Sides.twins(shape.build(), List.of()));
  }

  /** Steps in the two frames of a source, and what they make of the first. */
  private Map<String, Object> review() {
    var shape = addPoint(addPoint(Shape.builder())).build();
    var frame = Frame.builder().source("s").index(0).size(20, 20).shapes(List.of(shape)).build();
    var steps = LongStream.rangeClosed(1, random.nextInt(8)).mapToObj(this::step).toList();
    var review = new Review("s");
    review.add(steps);
    var unsaved = review.changes(frame).stream().filter(change -> !change.saved());
    return object(
        "steps", steps.stream().map(step -> StepValues.write("lobby", step)).toList(),
        "inFile", FrameValues.write(frame),
        "shown", FrameValues.write(review.over(frame)),
        "changes", unsaved.map(PageRulesTest::write).toList(),
        "checked", review.checked().boxed().toList(),
        "fixed", review.fixed().boxed().toList(),
        "settled", review.isDismissed(0, 0) || review.isFixed(0, 0));
  }

  private Shape.Builder addPoint(Shape.Builder shape) {
    return switch (random.nextInt(4)) {
      case 0 -> shape.unlabelledPoint();
      case 1 -> shape.hiddenPoint(oneOf(XS), 7);
      default -> shape.point(oneOf(XS), 7);
    };
  }

  private Step step(long number) {
    int index = random.nextInt(4) / 3;
    var step =
        switch (random.nextInt(8)) {
          case 0 -> Step.mark("s", List.of(index), random.nextBoolean());
          case 1 -> Step.dismiss("s", index, random.nextInt(2));
          default -> Step.fix("s", index, many(1 + random.nextInt(2), this::move));
        };
    return step.madeBy(oneOf(List.of("ana", "bo")), Instant.EPOCH).storedAs("lobby", number);
  }

  private Move move() {
    var hidden = Optional.of(random.nextBoolean()).filter(any -> random.nextBoolean());
    // The file has no third point.
    return new Move(0, random.nextInt(5) / 2, place(), place(), hidden);
  }

  private Optional<Point> place() {
    return random.nextInt(4) == 0 ? Optional.empty() : Optional.of(new Point(oneOf(XS), 7));
  }

  private <T> T oneOf(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private static List<Object> write(Review.Change change) {
    return List.of(change.point(), change.by(), change.hidden(), change.conflict());
  }

  private static <T> List<T> many(int count, Supplier<T> one) {
    return Stream.generate(one).limit(count).toList();
  }
}
