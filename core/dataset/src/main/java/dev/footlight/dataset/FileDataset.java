package dev.footlight.dataset;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.dataset.internal.frames.Frames;
import dev.footlight.dataset.internal.frames.Location;
import dev.footlight.dataset.internal.save.FileSaver;
import dev.footlight.dataset.internal.save.Labels;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.Dataset;
import dev.footlight.model.DatasetException;
import dev.footlight.model.Frame;
import dev.footlight.model.Problem;
import dev.footlight.model.RoomException;
import dev.footlight.model.Saver;
import dev.footlight.model.Shape;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.Progress;
import java.io.IOException;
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
  private final List<Integer> mirrorOrder;
  private final String source;
  private final FrameImages images = new FrameImages();
  private Stamp lastReread = Stamp.NONE;

  FileDataset(Location location, Function<Progress, Reading> readings, Progress progress)
      throws DatasetException {
    this.location = location;
    this.readings = readings;
    Reading reading = readings.apply(progress);
    List<FrameRecord> read = Frames.read(location, reading);
    problems = reading.problems();
    notes = reading.notes();
    mirrorOrder = reading.mirrorOrder();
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

  /** Saves fixes into this dataset's files, and keeps their originals under {@code dataFolder}. */
  public Saver saver(Path dataFolder) {
    return new FileSaver(new OwnLabels(), dataFolder);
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
  public String path(int index) {
    return records.get(index).path();
  }

  @Override
  public List<Shape> shapes(int index) {
    return current(index).shapes();
  }

  @Override
  public boolean isIgnored(int index, int shape) {
    return records.get(index).ignored().contains(shape);
  }

  @Override
  public List<Integer> mirrorOrder() {
    return mirrorOrder;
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
    try {
      byte[] image = images.of(frame);
      if (image.length == 0) {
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

  private Frame.Builder outline(int index, FrameRecord frame) {
    return Frame.builder()
        .source(source)
        .index(index)
        .count(size())
        .name(frame.name())
        .path(frame.path())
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
    Reading reading = readings.apply(Progress.ignored());
    Optional.ofNullable(reread)
        .flatMap(again -> Frames.reread(frame, again.apply(reading), reading, index))
        .ifPresentOrElse(fresh -> records.set(index, fresh), () -> rereadAll(now));
    return records.get(index);
  }

  /** Frames keep their index while the dataset is open, so the new ones are matched by path. */
  private synchronized void rereadAll(Stamp stamp) {
    if (stamp.equals(lastReread)) {
      return;
    }
    lastReread = stamp;
    Map<String, ArrayDeque<FrameRecord>> fresh =
        Frames.read(location, readings.apply(Progress.ignored())).stream()
            .collect(
                Collectors.groupingBy(FrameRecord::path, Collectors.toCollection(ArrayDeque::new)));
    for (int i = 0; i < size(); i++) {
      ArrayDeque<FrameRecord> named = fresh.get(path(i));
      if (named != null && !named.isEmpty()) {
        records.set(i, named.remove());
      }
    }
  }

  private final class OwnLabels implements Labels {
    @Override
    public Path path() {
      return location.path();
    }

    @Override
    public Path folder() {
      return location.folder();
    }

    @Override
    public int size() {
      return records.length();
    }

    @Override
    public FrameRecord frame(int index) {
      return current(index);
    }

    @Override
    public List<FrameRecord> readWith(Map<Path, Path> standIns) {
      return Frames.read(location, readings.apply(Progress.ignored()).withStandIns(standIns));
    }
  }
}
