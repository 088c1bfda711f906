package dev.footlight.dataset;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Point;
import java.nio.file.Files;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class RoundTripTest {
  @Property(seed = "4531", tries = 330)
  void aRandomDatasetReadsBackAsItWasWritten(
      @ForAll Writer format, @ForAll("frames") List<List<Point>> frames) throws Exception {
    var folder = new Folder(Files.createTempDirectory("round-trip"));
    try {
      var labelled =
          IntStream.range(0, frames.size())
              .mapToObj(i -> new Writer.Labelled("img" + (i * 4) + ".png", frames.get(i)))
              .toList();
      format.files(labelled).forEach(folder::write);
      labelled.forEach(frame -> folder.image(format.imageFolder() + frame.image()));

      var dataset = folder.open("");

      assertThat(dataset.format()).isEqualTo(format.id());
      assertThat(Folder.faults(dataset)).isEmpty();
      assertThat(dataset.size()).isEqualTo(frames.size());
      for (int i = 0; i < frames.size(); i++) {
        assertThat(dataset.name(i)).isEqualTo(labelled.get(i).image());
        assertThat(Folder.points(dataset, i))
            .isEqualTo(
                frames.get(i).stream()
                    .map(p -> p == null ? "-" : Folder.round(p.x()) + "," + Folder.round(p.y()))
                    .toList());
      }
    } finally {
      try (var files = Files.walk(folder.root())) {
        files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
      }
    }
  }

  @Provide
  Arbitrary<List<List<Point>>> frames() {
    // Never a whole number, so never the -1 that TPS keeps for "not labelled".
    var coordinate = Arbitraries.integers().between(-500, 3000).map(n -> n / 10.0 + 0.025);
    var point = Combinators.combine(coordinate, coordinate).as(Point::new).injectNull(0.15);
    return Arbitraries.integers()
        .between(1, 14)
        .flatMap(size -> point.list().ofSize(size).list().ofMinSize(1).ofMaxSize(5));
  }
}
