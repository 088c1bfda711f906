package dev.footlight.dataset.internal.coco;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** COCO keypoints: one JSON file, whose three lists may come in any order. */
public final class CocoFormat implements Format {
  private static final Pattern LIST =
      Pattern.compile("\"(images|annotations|categories)\"\\s*+:\\s*+\\[");

  @Override
  public String id() {
    return "coco";
  }

  @Override
  public String title() {
    return "COCO keypoints";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.isJsonObject() && probe.has(LIST);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    return new CocoFile(reading.file(files.get(0))).read();
  }
}
