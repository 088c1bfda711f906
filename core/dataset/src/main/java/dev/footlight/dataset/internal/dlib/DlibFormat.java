package dev.footlight.dataset.internal.dlib;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** dlib's XML: images, their boxes, and each box's named parts. */
public final class DlibFormat implements Format {
  private static final Pattern ROOT = Pattern.compile("<dataset[\\s>]");

  @Override
  public String id() {
    return "dlib";
  }

  @Override
  public String title() {
    return "dlib";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("xml");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.head().startsWith("<") && probe.has(ROOT);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    return new DlibFile(reading.file(files.get(0))).read();
  }
}
