package dev.footlight.dataset.internal.frames;

import static java.util.Objects.requireNonNull;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Place;
import dev.footlight.dataset.internal.files.Wanted;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Turns a dataset's files into frames: parse, find the images, read their sizes, place the points.
 */
public final class Frames {
  private Frames() {}

  public static List<FrameRecord> read(Location location, Reading reading) {
    List<Sample> samples = location.format().read(reading, location.files());
    Map<Sample, Place> places = findImages(samples, reading);
    List<Ground> grounds =
        reading.finish(
            samples.size(), i -> ground(samples.get(i), places.get(samples.get(i)), reading, i));
    // One tool made all the labels, so the photos that show what it did speak for the others.
    int sign =
        IntStream.range(0, samples.size())
            .map(i -> grounds.get(i).signOfTurning(samples.get(i)))
            .sum();
    boolean toolTurns = sign == 0 ? location.format().turnsByExif() : sign > 0;
    FramePaths paths = new FramePaths(location.folder(), places.values());
    IntFunction<String> path = i -> paths.of(samples.get(i), places.get(samples.get(i)));
    List<FrameRecord> frames =
        reading.quietly(
            samples.size(),
            i ->
                FrameRecord.of(
                    samples.get(i), grounds.get(i), path.apply(i), toolTurns, reading, i));
    Oddities.note(frames, reading);
    return withNamesThatDiffer(frames, location.folder());
  }

  /** One frame anew, with the image that it had. Empty if its file now names another. */
  public static Optional<FrameRecord> reread(
      FrameRecord old, Sample sample, Reading reading, int index) {
    if (!Objects.equals(sample.wanted(), old.wanted())) {
      return Optional.empty();
    }
    Ground ground = Ground.of(sample, old.imageFile(), message -> {});
    return Optional.of(
        FrameRecord.of(sample, ground, old.path(), old.turned(), reading, index).named(old.name()));
  }

  private static Ground ground(Sample sample, @Nullable Place place, Reading reading, int index) {
    return Ground.of(sample, place, message -> reading.problem(sample, index, message));
  }

  private static Map<Sample, Place> findImages(List<Sample> all, Reading reading) {
    List<Sample> samples = all.stream().filter(sample -> sample.wanted() != null).toList();
    List<Place> found =
        reading
            .finder()
            .find(samples.stream().map(sample -> requireNonNull(sample.wanted())).toList());
    Map<Sample, Place> places = new HashMap<>();
    IntStream.range(0, samples.size()).forEach(i -> places.put(samples.get(i), found.get(i)));
    List<Wanted> second =
        IntStream.range(0, samples.size())
            .mapToObj(i -> secondTry(samples.get(i), found.get(i)))
            .toList();
    if (IntStream.range(0, samples.size())
        .anyMatch(i -> !second.get(i).equals(found.get(i).wanted()))) {
      List<Place> again = reading.finder().find(second);
      IntStream.range(0, samples.size())
          .forEach(i -> fallBack(samples.get(i), again.get(i), places, reading));
    }
    return places;
  }

  private static Wanted secondTry(Sample sample, Place first) {
    Sample.Fallback fallback = sample.fallback();
    return first.file() == null && fallback != null ? fallback.image() : first.wanted();
  }

  private static void fallBack(
      Sample sample, Place second, Map<Sample, Place> places, Reading reading) {
    Sample.Fallback fallback = sample.fallback();
    if (fallback != null
        && second.file() != null
        && requireNonNull(places.get(sample)).file() == null) {
      places.put(sample, second);
      reading.count(fallback.note(), fallback.note().isEmpty() ? 0 : 1);
    }
  }

  /** Names that repeat, as in DeepLabCut's folder a video, get their folder in front. */
  private static List<FrameRecord> withNamesThatDiffer(List<FrameRecord> frames, Path home) {
    Map<String, Long> uses =
        frames.stream().collect(Collectors.groupingBy(FrameRecord::name, Collectors.counting()));
    return frames.stream()
        .map(frame -> uses.getOrDefault(frame.name(), 0L) > 1 ? withFolder(frame, home) : frame)
        .toList();
  }

  private static FrameRecord withFolder(FrameRecord frame, Path home) {
    Path file = frame.imageFile();
    return file == null || FilePaths.parent(file).equals(home)
        ? frame
        : frame.named(FilePaths.name(FilePaths.parent(file)) + "/" + frame.name());
  }
}
