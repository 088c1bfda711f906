package dev.footlight.dataset;

import dev.footlight.dataset.internal.FilePaths;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Stamp;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Frame;
import dev.footlight.model.Limits;
import dev.footlight.model.Problem;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Progress;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A dataset on disk. Images are read when wanted, and files that change are read again. */
public final class FileDataset implements Dataset {
  private static final System.Logger LOG = System.getLogger(FileDataset.class.getName());

  private final Location location;
  private final Function<Progress, Reading> readings;
  private final AtomicReferenceArray<FrameRecord> records;
  private final List<Problem> problems;
  private final List<String> notes;
  private final String source;
  private final ImageCache images = ImageCache.create();
  private Stamp lastReread = Stamp.NONE;

  FileDataset(Location location, Function<Progress, Reading> readings, Progress progress)
      throws DatasetException {
    this.location = location;
    this.readings = readings;
    Reading reading = readings.apply(progress);
    List<FrameRecord> read = readAll(location, reading);
    problems = reading.problems();
    notes = reading.notes();
    if (read.isEmpty()) {
      throw new DatasetException(
          FilePaths.name(location.path())
              + " seems to be a "
              + location.format().title()
              + " dataset, but has no frames"
              + (problems.isEmpty() ? "." : ": " + problems.get(0)));
    }
    records = new AtomicReferenceArray<>(read.toArray(FrameRecord[]::new));
    source = SourceId.of(read);
    progress.report(1);
  }

  private static List<FrameRecord> readAll(Location location, Reading reading) {
    List<Sample> samples = location.format().read(reading, location.files());
    List<FrameRecord> read =
        reading.finish(
            samples.size(),
            i -> FrameRecord.of(samples.get(i), reading, i, location.format().turnsByExif()));
    // Names that repeat, as in DeepLabCut's folder a video, get their folder in front.
    Map<String, Long> uses =
        read.stream().collect(Collectors.groupingBy(FrameRecord::name, Collectors.counting()));
    return read.stream()
        .map(
            frame -> {
              Path file = frame.imageFile();
              boolean repeats = uses.getOrDefault(frame.name(), 0L) > 1;
              return file != null && repeats && !FilePaths.parent(file).equals(location.folder())
                  ? frame.named(FilePaths.name(FilePaths.parent(file)) + "/" + frame.name())
                  : frame;
            })
        .toList();
  }

  /** The format's short name, such as {@code coco}. */
  public String format() {
    return location.format().id();
  }

  /** The file that was opened, or the folder if it holds a file a frame. */
  public Path path() {
    return location.path();
  }

  /** That frame as last read, without its image. */
  public Frame outline(int index) {
    return outline(index, records.get(index)).build();
  }

  /** Where that frame's image was found, relative to the dataset's folder. */
  public Optional<String> imageFile(int index) {
    return Optional.ofNullable(records.get(index).imageFile())
        .map(file -> FilePaths.relative(location.folder(), file));
  }

  @Override
  public String source() {
    return source;
  }

  @Override
  public int size() {
    return records.length();
  }

  @Override
  public String name(int index) {
    return records.get(index).name();
  }

  @Override
  public List<Problem> problems() {
    return problems;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public Frame frame(int index) {
    FrameRecord frame = current(index);
    Frame.Builder built = outline(index, frame);
    Path file = frame.imageFile();
    Sample.Embedded embedded = frame.origin().embedded();
    try {
      byte[] image;
      if (file != null) {
        image =
            images.get(
                file, frame.turned(), () -> Images.forViewers(readImage(file), frame.turned()));
      } else if (embedded != null) {
        image =
            images.get(
                frame.origin().file(),
                frame.turned(),
                () -> Images.forViewers(embedded.read(), frame.turned()));
      } else {
        return built.build();
      }
      Rules.checkImageBytes(image.length);
      ImageHeader header = ImageHeader.of(image);
      return built
          .image(image)
          .imageType(header.type())
          .size(header.width(false), header.height(false))
          .build();
    } catch (IOException | RoomException e) {
      LOG.log(System.Logger.Level.DEBUG, "Frame " + index + " is shown without its image.", e);
      return built.build();
    }
  }

  private static byte[] readImage(Path file) throws IOException {
    // The header comes first, so that a large file that is no image is never read whole.
    ImageHeader.of(file);
    if (Files.size(file) > 8L * Limits.IMAGE_PIXELS) {
      throw new IOException("The file is too large.");
    }
    return Files.readAllBytes(file);
  }

  private Frame.Builder outline(int index, FrameRecord frame) {
    return Frame.builder()
        .source(source)
        .index(index)
        .count(size())
        .name(frame.name())
        .size(frame.width(), frame.height())
        .shapes(frame.shapes());
  }

  private FrameRecord current(int index) {
    FrameRecord frame = records.get(index);
    Stamp now = Stamp.of(frame.origin().file());
    if (now.equals(frame.origin().stamp()) || now.equals(Stamp.NONE)) {
      return frame;
    }
    Function<Reading, Sample> reread = frame.origin().reread();
    if (reread == null) {
      rereadAll(now);
    } else {
      Reading reading = readings.apply(Progress.ignored());
      records.set(
          index,
          FrameRecord.of(reread.apply(reading), reading, index, location.format().turnsByExif())
              .named(frame.name()));
    }
    return records.get(index);
  }

  /** Frames keep their index while the dataset is open, so the new ones are matched by name. */
  private synchronized void rereadAll(Stamp stamp) {
    if (stamp.equals(lastReread)) {
      return;
    }
    lastReread = stamp;
    Map<String, ArrayDeque<FrameRecord>> fresh =
        readAll(location, readings.apply(Progress.ignored())).stream()
            .collect(
                Collectors.groupingBy(FrameRecord::name, Collectors.toCollection(ArrayDeque::new)));
    for (int i = 0; i < size(); i++) {
      ArrayDeque<FrameRecord> named = fresh.get(name(i));
      if (named != null && !named.isEmpty()) {
        records.set(i, named.remove());
      }
    }
  }
}
