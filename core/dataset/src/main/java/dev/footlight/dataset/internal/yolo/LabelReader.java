package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/** Reads a dataset's label files, and learns from all of them what their third values are. */
final class LabelReader {
  private final YoloConfig config;
  private final Map<Integer, Path> firstFolders = new HashMap<>();
  private volatile boolean anyConfidence;
  private volatile boolean anyVisibleFlag;

  LabelReader(YoloConfig config, List<Item> items) {
    this.config = config;
    for (Item item : items) {
      Optional.ofNullable(item.labels())
          .map(FilePaths::parent)
          .ifPresent(folder -> firstFolders.merge(item.split(), folder, LabelReader::earlier));
    }
  }

  private static Path earlier(Path one, Path other) {
    return (one + "/").compareTo(other + "/") <= 0 ? one : other;
  }

  Sample sample(Reading reading, Item item, int index) {
    Sample sample = reading.file(item.listedIn()).sample(item.line()).image(item.image());
    Path labels = item.labels();
    if (labels == null) {
      reading.count("Images with no label file, taken for backgrounds", 1);
      return sample;
    }
    SourceFile file = reading.file(labels).forFrame(index);
    List<Row> rows = rows(file);
    boolean confidences = rows.stream().anyMatch(Row::hasConfidences);
    if (confidences) {
      anyConfidence = true;
      reading.note(
          "Third values between 0 and 1 are taken for a model's confidences, not for visibility.");
    }
    if (rows.stream().anyMatch(Row::hasVisibleFlag)) {
      anyVisibleFlag = true;
    }
    IntPredicate predicted = row -> isPredicted(rows.get(row), confidences);
    return sample
        .pointsFrom(file)
        .shapes(
            (width, height) ->
                rows.stream()
                    .map(row -> row.shape(config, width, height, isPredicted(row, confidences)))
                    .toList())
        .editedBy(
            new YoloEditor(
                rows,
                predicted,
                firstFolders.getOrDefault(item.split(), FilePaths.parent(labels))));
  }

  private List<Row> rows(SourceFile file) {
    List<Row> rows = new ArrayList<>();
    Set<List<String>> seen = new HashSet<>();
    for (Text.Line line : file.lines("#")) {
      Row.read(file, line, config).ifPresent(rows::add);
      if (!seen.add(line.words())) {
        file.problem(
            line.number(), "The row repeats an earlier one, so Ultralytics leaves it out.");
      }
    }
    return rows;
  }

  /** This runs once every file has been read. */
  private boolean isPredicted(Row row, boolean confidencesInItsFile) {
    return (confidencesInItsFile || (anyConfidence && !anyVisibleFlag)) && !row.hasVisibleFlag();
  }
}
