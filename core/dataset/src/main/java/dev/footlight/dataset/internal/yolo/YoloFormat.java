package dev.footlight.dataset.internal.yolo;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** YOLO pose: a YAML file that names the splits, and a file of rows for each image. */
public final class YoloFormat implements Format {
  private static final Pattern KEY = Pattern.compile("(?m)^[ \"']*+kpt_shape[ \\t\"']*+:");

  @Override
  public String id() {
    return "yolo";
  }

  @Override
  public String title() {
    return "YOLO pose";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("yaml", "yml");
  }

  @Override
  public boolean turnsByExif() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(KEY) && !probe.isNetwork();
  }

  @Override
  public boolean holdsLabels(Probe probe) {
    return recognises(probe) || BareFolders.startsWithARow(probe);
  }

  @Override
  public boolean isLaidOutIn(Path folder) {
    return !BareFolders.labelFolders(folder).isEmpty();
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    if (files.isEmpty()) {
      List<Item> items = Splits.list(reading, BareFolders.labelFolders(reading.folder()));
      return BareFolders.config(reading, items)
          .map(config -> read(reading, config, items))
          .orElse(List.of());
    }
    SourceFile yaml = reading.file(files.get(0));
    return YoloConfig.read(yaml)
        .map(config -> read(reading, config, Splits.list(yaml, config)))
        .orElse(List.of());
  }

  private static List<Sample> read(Reading reading, YoloConfig config, List<Item> items) {
    return reading.each(items, new LabelReader(config, items)::sample);
  }
}
