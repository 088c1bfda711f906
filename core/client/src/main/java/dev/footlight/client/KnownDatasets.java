package dev.footlight.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Dataset;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Carry;
import dev.footlight.model.internal.Failures;
import dev.footlight.model.internal.Hashes;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Properties;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What a data folder remembers of each source that was shared or saved from it: its frames' paths,
 * and the hashes of a few images. By these a dataset is known again after it has gained or lost
 * images. Its methods block.
 */
final class KnownDatasets {
  private static final System.Logger LOG = System.getLogger(RoomClient.class.getName());
  private static final int SAMPLES = 32;
  private static final String IMAGE = "image.";
  private static final String SAMPLES_SUFFIX = ".samples";
  private static final String PATHS_SUFFIX = ".paths";

  private final Path folder;
  private final Dataset dataset;
  private final Map<String, Integer> indexOfKey = new LinkedHashMap<>();
  private final Map<Integer, String> hashes = new HashMap<>();

  private KnownDatasets(Path dataFolder, Dataset dataset) {
    folder = dataFolder.resolve("datasets");
    this.dataset = dataset;
    // Several frames may have one path, and are then told apart by their order.
    Map<String, Integer> times = new HashMap<>();
    for (int index = 0; index < dataset.size(); index++) {
      String path = dataset.path(index);
      int time = times.merge(path, 1, Integer::sum);
      indexOfKey.put(time == 1 ? path : path + "\n" + time, index);
    }
  }

  /** Remembers the dataset, and returns the way from each of its earlier sources, oldest first. */
  static List<Carry> earlierSources(@Nullable Path dataFolder, Dataset dataset) {
    if (dataFolder == null) {
      return List.of();
    }
    KnownDatasets known = new KnownDatasets(dataFolder, dataset);
    try {
      known.remember();
    } catch (IOException e) {
      warn(e);
    }
    return known.sampleFiles().stream().flatMap(file -> known.carryFrom(file).stream()).toList();
  }

  private void remember() throws IOException {
    PrivateFiles.createFolder(folder);
    Properties samples = new Properties();
    samples.setProperty("source", dataset.source());
    int size = dataset.size();
    List<String> keys = List.copyOf(indexOfKey.keySet());
    int count = Math.min(SAMPLES, size);
    for (int i = 0; i < count; i++) {
      int index = (int) ((long) i * size / count);
      if (!hash(index).isEmpty()) {
        samples.setProperty(IMAGE + keys.get(index), hash(index));
      }
    }
    if (samples.size() == 1) {
      return;
    }
    String name = Hashes.id(dataset.source().getBytes(UTF_8));
    Path draft = Files.createTempFile(folder, "writing", ".tmp");
    try {
      Files.write(draft, Json.write(Map.of("paths", keys)));
      Files.move(draft, folder.resolve(name + PATHS_SUFFIX), StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
    PrivateFiles.write(folder.resolve(name + SAMPLES_SUFFIX), samples);
  }

  private List<Path> sampleFiles() {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> file.toString().endsWith(SAMPLES_SUFFIX))
          .sorted(Comparator.comparingLong(file -> file.toFile().lastModified()))
          .toList();
    } catch (IOException e) {
      warn(e);
      return List.of();
    }
  }

  private Optional<Carry> carryFrom(Path samplesFile) {
    try {
      Properties samples = PrivateFiles.read(samplesFile);
      String source = samples.getProperty("source", dataset.source());
      if (source.equals(dataset.source()) || !hasTheSameImages(samples)) {
        return Optional.empty();
      }
      Path pathsFile = folder.resolve(Hashes.id(source.getBytes(UTF_8)) + PATHS_SUFFIX);
      List<String> keys = Json.readObject(Files.readAllBytes(pathsFile)).texts("paths");
      return Optional.of(
          new Carry(
              source,
              dataset.source(),
              keys.stream().map(key -> indexOfKey.getOrDefault(key, Carry.GONE)).toList()));
    } catch (IOException | RoomException e) {
      warn(e);
      return Optional.empty();
    }
  }

  /**
   * Another split or video may reuse the names, and one image may have been exported again. So of
   * the sampled images that both have, most must be the same.
   */
  private boolean hasTheSameImages(Properties samples) {
    int votes = 0;
    for (String name : samples.stringPropertyNames()) {
      Integer index =
          name.startsWith(IMAGE) ? indexOfKey.get(name.substring(IMAGE.length())) : null;
      if (index != null && !hash(index).isEmpty()) {
        votes += hash(index).equals(samples.getProperty(name)) ? 1 : -1;
      }
    }
    return votes > 0;
  }

  /** Empty if the frame has no image. */
  private String hash(int index) {
    return hashes.computeIfAbsent(
        index,
        unused -> {
          byte[] image = dataset.frame(index).image();
          return image.length == 0 ? "" : Hashes.id(image);
        });
  }

  private static void warn(Exception e) {
    LOG.log(
        System.Logger.Level.WARNING,
        "Steps may not follow this dataset when it gains or loses images: " + Failures.describe(e));
  }
}
