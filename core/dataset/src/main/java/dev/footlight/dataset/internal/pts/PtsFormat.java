package dev.footlight.dataset.internal.pts;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** A {@code .pts} file, or a folder of them, each beside an image of the same name. */
public final class PtsFormat implements Format {
  private static final Pattern HEADER =
      Pattern.compile("(?i)\\bn_points\\s*+:\\s*+\\S++[^{]{0,500}+\\{");
  private static final Pattern NUMBERS_FIRST =
      Pattern.compile("(?m)^[{ \\t]*+[-\\d]|(?i:n_points)");

  @Override
  public String id() {
    return "pts";
  }

  @Override
  public String title() {
    return ".pts points";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("pts");
  }

  @Override
  public boolean isOneFileAFrame() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.has(probe.extension().equals("pts") ? NUMBERS_FIRST : HEADER);
  }

  @Override
  public List<Sample> read(Reading all, List<Path> files) {
    int origin = PtsFile.origin(all, 1);
    return all.each(
        files,
        (reading, path, index) -> {
          SourceFile file = reading.file(path).forFrame(index);
          return PtsFile.read(file, origin, file.sample(0).imageOfSameName());
        });
  }
}
