package dev.footlight.system.page;

import static dev.footlight.protocol.internal.Fields.object;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Move;
import dev.footlight.model.Point;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import dev.footlight.model.internal.PointHistory;
import dev.footlight.model.internal.Sides;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.SuspectValues;
import dev.footlight.system.support.SystemTest;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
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
            "histories", many(2000, this::history));
    var file = Files.write(temp.resolve("cases.json"), Json.write(cases));

    assertThat(script("rules.js", file.toString()).assertSucceeds()).isEqualTo("2550 agree\n");
  }

  private Map<String, Object> suspect() {
    var faults = many(random.nextInt(3), () -> new Suspect.Fault(0, place()));
    var suspect = new Suspect(0, "a.png", 0, 1, Suspect.Kind.MOVED, "It looks wrong", faults);
    return object("suspect", SuspectValues.write(suspect), "whole", suspect.hasFix());
  }

  private Map<String, Object> sides() {
    var names = many(random.nextInt(8), () -> oneOf(NAMES));
    var shape = Shape.builder().names(names);
    names.forEach(name -> shape.point(0, 0));
    return object("names", names, "order", Sides.mirrorOrder(shape.build()));
  }

  private Map<String, Object> history() {
    var moves = many(1 + random.nextInt(3), this::move);
    var history = new PointHistory();
    moves.forEach(history::add);
    var inFile = place();
    boolean hiddenInFile = random.nextBoolean();
    return object(
        "moves", moves.stream().map(PageRulesTest::write).toList(),
        "inFile", write(inFile),
        "hiddenInFile", hiddenInFile,
        "applies", history.appliesTo(inFile),
        "hidden", history.isHidden(hiddenInFile));
  }

  private Move move() {
    var hidden = Optional.of(random.nextBoolean()).filter(any -> random.nextBoolean());
    return new Move(0, 0, place(), place(), hidden);
  }

  private Optional<Point> place() {
    return random.nextInt(4) == 0 ? Optional.empty() : Optional.of(new Point(oneOf(XS), 7));
  }

  private <T> T oneOf(List<T> values) {
    return values.get(random.nextInt(values.size()));
  }

  private static Map<String, Object> write(Move move) {
    return object(
        "from", write(move.from()), "to", write(move.to()), "hidden", move.hidden().orElse(null));
  }

  private static List<Double> write(Optional<Point> place) {
    return place.map(at -> List.of(at.x(), at.y())).orElse(null);
  }

  private static <T> List<T> many(int count, Supplier<T> one) {
    return Stream.generate(one).limit(count).toList();
  }
}
