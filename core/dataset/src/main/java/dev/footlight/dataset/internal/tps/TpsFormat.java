package dev.footlight.dataset.internal.tps;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.text.Text;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** TPS: specimens one after another, each from its {@code LM=} line. Its y runs up. */
public final class TpsFormat implements Format {
  private static final Pattern START = Pattern.compile("(?im)^[ \\t]*+LM3?[ \\t]*+=");

  @Override
  public String id() {
    return "tps";
  }

  @Override
  public String title() {
    return "TPS";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("tps");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(START);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    SourceFile file = reading.file(files.get(0));
    List<Specimen> specimens = new ArrayList<>();
    for (Text.Line line : file.lines("")) {
      String[] pair = line.text().split("=", 2);
      String key = pair.length == 2 ? pair[0].strip().toUpperCase(Locale.ROOT) : "";
      if (key.equals("LM") || key.equals("LM3")) {
        specimens.add(new Specimen(file.forFrame(specimens.size()), line.number(), pair[1]));
      } else if (specimens.isEmpty()) {
        reading.note("Text before the first LM= is passed over.");
      } else if (pair.length == 2) {
        specimens.get(specimens.size() - 1).set(key, pair[1].strip(), line.number());
      } else {
        specimens.get(specimens.size() - 1).addRow(line);
      }
    }
    if (specimens.stream().map(Specimen::starts).distinct().count() > 1) {
      reading.note("The specimens' curves differ, so one index may lie on different curves.");
    }
    return specimens.stream().map(Specimen::sample).toList();
  }
}
