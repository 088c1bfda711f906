package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Reads a dataset's label files, and learns from all of them what their third values are. */
final class LabelReader {
  private final YoloConfig config;
  private volatile boolean anyConfidence;
  private volatile boolean anyVisibleFlag;

  LabelReader(YoloConfig config) {
    this.config = config;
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
    return sample
        .pointsFrom(file)
        .shapes((width, height) -> place(rows, confidences, width, height));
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
  private List<Shape> place(List<Row> rows, boolean confidences, int width, int height) {
    boolean predicted = confidences || (anyConfidence && !anyVisibleFlag);
    return rows.stream()
        .map(row -> row.shape(config, width, height, predicted && !row.hasVisibleFlag()))
        .toList();
  }
}
