package dev.footlight.viewmodel;

import dev.footlight.model.Dataset;
import dev.footlight.model.internal.Hashes;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Where this member was in each dataset of their own, from one run to the next. */
record Bookmarks(Settings settings) {
  /**
   * It is kept by the dataset's id, which outlasts a move, and by where it is, which outlasts new
   * images.
   */
  void put(Dataset dataset, Path location, int index) {
    keys(dataset, location).forEach(key -> settings.put(key, index + " " + dataset.path(index)));
  }

  /** The first frame, if there is no bookmark or its image has gone. */
  int get(Dataset dataset, Path location) {
    return keys(dataset, location)
        .map(key -> settings.get(key, "").split(" ", 2))
        .filter(saved -> saved.length == 2 && saved[0].matches("\\d{1,9}"))
        .flatMapToInt(saved -> find(dataset, Integer.parseInt(saved[0]), saved[1]))
        .findFirst()
        .orElse(0);
  }

  private static IntStream find(Dataset dataset, int likeliest, String path) {
    return IntStream.concat(IntStream.of(likeliest), IntStream.range(0, dataset.size()))
        .filter(index -> index < dataset.size() && dataset.path(index).equals(path))
        .limit(1);
  }

  private static Stream<String> keys(Dataset dataset, Path location) {
    String place = location.toAbsolutePath().normalize().toString();
    return Stream.of(Hashes.id(place.getBytes(StandardCharsets.UTF_8)), dataset.source())
        .map(id -> "at." + id);
  }
}
