package dev.footlight.dataset.internal.files;

import static java.util.Objects.requireNonNull;

import dev.footlight.scheduler.Progress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The folders in and around a dataset's own. Each is listed once, and only when needed. */
final class Surroundings {
  // Images lie beside a folder of such a name, not in it.
  private static final Set<String> LABELS = Set.of("annotations", "labels");
  private static final int DEEPEST = 6;
  private static final int MOST_ENTRIES = 1_000_000;

  /** Some folders, by their own names and by those of their files. */
  static final class Region {
    private final Map<String, List<Listing>> byName = new HashMap<>();
    private final Map<String, List<Listing>> byFile = new HashMap<>();
    private final List<Listing> unindexed = new ArrayList<>();

    private void add(Listing listing) {
      String name = FilePaths.fold(FilePaths.name(listing.folder));
      byName.computeIfAbsent(name, unused -> new ArrayList<>(1)).add(listing);
      unindexed.add(listing);
    }

    List<Listing> named(String name) {
      return byName.getOrDefault(FilePaths.fold(name), List.of());
    }

    List<Listing> holding(String key) {
      unindexed.forEach(this::index);
      unindexed.clear();
      return byFile.getOrDefault(key, List.of());
    }

    private void index(Listing listing) {
      listing
          .keys()
          .forEach(key -> byFile.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(listing));
    }
  }

  final Path home;
  private final Progress progress;
  private final Map<Path, Listing> listings = new ConcurrentHashMap<>();
  private @Nullable Region below;
  private @Nullable Region around;

  Surroundings(Path home, Progress progress) {
    this.home = home;
    this.progress = progress;
  }

  Listing listing(Path folder) {
    return listings.computeIfAbsent(folder, Listing::new);
  }

  /** The file or folder exactly where the path says, but for letter case and the kind of slash. */
  Optional<Path> resolve(Path from, String written) {
    if (written.length() > Wanted.LONGEST) {
      return Optional.empty();
    }
    Optional<Path> exact = FilePaths.child(from, written.strip().replace('\\', '/'));
    if (exact.isEmpty() || Files.exists(exact.get())) {
      return exact;
    }
    Path at = written.startsWith("/") ? requireNonNull(from.getRoot()) : from;
    for (String part : FilePaths.parts(written)) {
      List<Path> matches =
          part.equals("..") ? List.of(FilePaths.parent(at)) : listing(at).named(part);
      if (matches.size() != 1) {
        return Optional.empty();
      }
      at = matches.get(0);
    }
    return Optional.of(at);
  }

  /** The folder that a path names from a root two or three folders above the labels. */
  Optional<Listing> fromHigherUp(String written) {
    return IntStream.of(2, 3)
        .filter(up -> up < home.getNameCount())
        .mapToObj(up -> resolve(FilePaths.above(home, up), written))
        .flatMap(Optional::stream)
        .filter(Files::isDirectory)
        .findFirst()
        .map(this::listing);
  }

  /** The dataset's folder and all below it. */
  Region below() {
    if (below == null) {
      below = region(home, DEEPEST);
    }
    return below;
  }

  /** Its parent and siblings. At the top of a disk those are the whole system: no place to look. */
  Region around() {
    if (around == null) {
      Path parent = FilePaths.parent(home);
      Path top =
          LABELS.contains(FilePaths.fold(FilePaths.name(parent)))
              ? FilePaths.parent(parent)
              : parent;
      around = region(top, top.getNameCount() > 0 ? DEEPEST : 0);
    }
    return around;
  }

  /** Breadth first, so that the bound cuts off the farthest files. */
  private Region region(Path top, int deepest) {
    Region region = new Region();
    Walk walk = new Walk(top);
    int entries = 0;
    List<Path> level = List.of(top);
    for (int depth = 0; depth <= deepest; depth++) {
      List<Path> next = new ArrayList<>();
      for (int i = 0; i < level.size() && entries < MOST_ENTRIES; i++) {
        progress.checkCancelled();
        Listing listing = listing(level.get(i));
        region.add(listing);
        entries += listing.entries.size();
        next.addAll(foldersIn(listing, walk, depth == 0));
      }
      level = next;
    }
    return region;
  }

  private List<Path> foldersIn(Listing listing, Walk walk, boolean withLinks) {
    List<Path> folders =
        listing.entries.stream()
            .filter(entry -> FilePaths.mayBeFolder(entry) && !entry.equals(home))
            .filter(folder -> withLinks || !Files.isSymbolicLink(folder))
            .toList();
    return FilePaths.inOrder(folders).stream().filter(walk::enters).toList();
  }
}
