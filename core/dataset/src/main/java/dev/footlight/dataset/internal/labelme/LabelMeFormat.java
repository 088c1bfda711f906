package dev.footlight.dataset.internal.labelme;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.JsonFile;
import dev.footlight.dataset.internal.PointOrder;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** A LabelMe file, or a folder of them. */
public final class LabelMeFormat implements Format {
  private static final Pattern KEY = Pattern.compile("\"(imagePath|imageData|shape_type)\"\\s*+:");
  private static final Set<String> TOP_KEYS = Set.of("shapes", "imagePath", "imageData");

  @Override
  public String id() {
    return "labelme";
  }

  @Override
  public String title() {
    return "LabelMe";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("json");
  }

  @Override
  public boolean isOneFileAFrame() {
    return true;
  }

  @Override
  public boolean turnsByExif() {
    return true;
  }

  @Override
  public boolean recognises(Probe probe) {
    boolean hasItsWords =
        probe.has(KEY)
            || (probe.head().contains("\"shapes\"") && probe.head().contains("\"points\""));
    return hasItsWords && probe.isJsonObject() && !isAnotherKind(probe);
  }

  /** A file that is empty or damaged may well be LabelMe's, and must not go unreported. */
  private static boolean isAnotherKind(Probe probe) {
    return JsonFile.topKeys(probe).filter(keys -> Collections.disjoint(keys, TOP_KEYS)).isPresent();
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> all) {
    List<Boolean> stray =
        reading.quietly(
            all.size(),
            i -> Probe.ofFile(all.get(i)).filter(LabelMeFormat::isAnotherKind).isPresent());
    List<Path> files =
        IntStream.range(0, all.size()).filter(i -> !stray.get(i)).mapToObj(all::get).toList();
    reading.count("JSON files of another kind, which are passed over", all.size() - files.size());
    List<LabelMeFile> read = reading.parse(files.size(), i -> read(reading, files.get(i), i));
    PointOrder order = new PointOrder(read.stream().flatMap(file -> file.shapes().stream()));
    return IntStream.range(0, files.size())
        .mapToObj(
            i ->
                read.get(i)
                    .sample(order)
                    .rereadBy(again -> read(again, files.get(i), i).sample(order)))
        .toList();
  }

  private static LabelMeFile read(Reading reading, Path path, int index) {
    return LabelMeFile.read(reading.file(path).forFrame(index));
  }
}
