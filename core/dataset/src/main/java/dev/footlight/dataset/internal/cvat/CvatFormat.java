package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** CVAT's XML: shapes inside images, or tracks whose shapes name a video's frames. */
public final class CvatFormat implements Format {
  private static final Pattern ROOT = Pattern.compile("<annotations[\\s>]");

  @Override
  public String id() {
    return "cvat";
  }

  @Override
  public String title() {
    return "CVAT";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("xml");
  }

  @Override
  public boolean turnsByExif() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.head().startsWith("<") && probe.has(ROOT);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    return new CvatFile(reading.file(files.get(0))).read();
  }
}
