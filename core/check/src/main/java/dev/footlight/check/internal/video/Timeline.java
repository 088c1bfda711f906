package dev.footlight.check.internal.video;

import static dev.footlight.check.internal.shapes.Numbers.quantile;
import static java.util.Comparator.comparing;

import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.video.Still.Moment;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/** Which of a kind's frames follow each other closely enough to say where a point should be. */
public final class Timeline {
  /** A video's frames that are further apart must show that they are a sequence, as images must. */
  private static final int LONGEST_STEP = 3;

  private static final int MOST_SHAPES = 200;
  private static final int PROBES = 300;
  private static final int FEWEST_PROBES = 10;

  private record Span(Moment before, Moment now, Moment after) {
    boolean isCloseInAVideo() {
      return now.isVideo() && after.time() - before.time() <= 2 * LONGEST_STEP;
    }

    Optional<Passage> passage(Pose pose) {
      double share = (now.time() - before.time()) / Math.max(1.0, after.time() - before.time());
      return Passage.between(
          before.still().nearest(pose), after.still().nearest(pose), share, pose);
    }
  }

  private final Map<Integer, Span> spans = new HashMap<>();
  private final double[] jitter;

  public Timeline(List<Still> stills, int points) {
    List<Span> all = spans(stills);
    List<Span> trusted =
        isSequence(probes(all)) ? all : all.stream().filter(Span::isCloseInAVideo).toList();
    jitter = Passage.jitter(passages(probes(trusted)), points);
    trusted.forEach(span -> spans.put(span.now.still().index(), span));
  }

  /** The pose between its neighbours in time, if it has both. */
  public Optional<Track> track(int index, Pose pose) {
    return Optional.ofNullable(spans.get(index))
        .flatMap(span -> span.passage(pose))
        .map(passage -> new Track(pose, passage, jitter));
  }

  private static List<Span> spans(List<Still> stills) {
    List<Moment> moments =
        stills.stream()
            .filter(still -> still.shapes().size() <= MOST_SHAPES)
            .map(Still::moment)
            .sorted(comparing(Moment::reel).thenComparingInt(Moment::time))
            .toList();
    return IntStream.range(1, moments.size() - 1)
        .mapToObj(i -> new Span(moments.get(i - 1), moments.get(i), moments.get(i + 1)))
        .filter(span -> span.before.reel().equals(span.after.reel()))
        .toList();
  }

  private static List<Span> probes(List<Span> spans) {
    int count = Math.min(PROBES, spans.size());
    return IntStream.range(0, count)
        .mapToObj(i -> spans.get((int) ((long) i * spans.size() / count)))
        .toList();
  }

  /** Near the frame before is not enough, since portraits are all near each other. */
  private static boolean isSequence(List<Span> probes) {
    double[] next = new double[probes.size()];
    double[] far = new double[probes.size()];
    for (int i = 0; i < next.length; i++) {
      Pose pose = Pose.of(probes.get(i).now.still().shapes().get(0));
      next[i] = probes.get(i).before.still().nearest(pose).gap();
      far[i] = probes.get((i + next.length / 3) % next.length).now.still().nearest(pose).gap();
    }
    double step = quantile(next, 0.5);
    return next.length >= FEWEST_PROBES && step < 0.5 && step < quantile(far, 0.5) / 3;
  }

  private static List<Passage> passages(List<Span> spans) {
    List<Passage> passages = new ArrayList<>();
    for (Span span : spans) {
      List<Shape> shapes = span.now.still().shapes();
      span.passage(Pose.of(shapes.get(passages.size() % shapes.size()))).ifPresent(passages::add);
    }
    return passages;
  }
}
