package dev.footlight.dataset.internal.files;

import dev.footlight.dataset.internal.files.Surroundings.Region;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Decides, once for a dataset, which folder on the disk each written folder means. */
final class FolderChoice {
  private static final int FEWEST_TO_BE_A_CONVERSION = 3;
  private static final int LARGE_SHARE = 4;

  private final Surroundings surroundings;
  private final LabelFiles labels;
  private final Consumer<String> notes;

  FolderChoice(Surroundings surroundings, LabelFiles labels, Consumer<String> notes) {
    this.surroundings = surroundings;
    this.labels = labels;
    this.notes = notes;
  }

  void decide(Collection<Batch> batches) {
    batches.forEach(this::whereItSays);
    batches.stream().filter(Batch::isOpen).forEach(this::byFolderName);
    // Where other folders were found by their names, one that was not is missing.
    boolean anyNamed = batches.stream().anyMatch(batch -> batch.matched > 0);
    batches.stream().filter(Batch::isOpen).forEach(batch -> byFileNames(batch, anyNamed));
    settleRivals(batches);
  }

  private void whereItSays(Batch batch) {
    if (batch.only != null) {
      batch.settle(surroundings.listing(batch.only));
      return;
    }
    Listing folder = writtenFolder(batch).map(surroundings::listing).orElse(null);
    if (folder == null) {
      return;
    }
    int count = batch.countIn(folder);
    if (count == batch.keys.size()) {
      batch.settle(folder);
    } else if (!Batch.isStray(count, batch.keys.size())) {
      batch.settle(folder);
      spread(batch, below(folder.folder, batch));
    } else if (!batch.written.isEmpty()) {
      choose(batch, count > 0 ? List.of() : below(folder.folder, batch));
      if (batch.isOpen()) {
        batch.settle(folder);
      }
    }
  }

  private Optional<Path> writtenFolder(Batch batch) {
    return surroundings.resolve(surroundings.home, batch.written).filter(Files::isDirectory);
  }

  private List<Candidate> below(Path folder, Batch batch) {
    Region region =
        folder.startsWith(surroundings.home) ? surroundings.below() : surroundings.around();
    return holders(batch, region).stream()
        .filter(candidate -> candidate.listing.folder.startsWith(folder))
        .toList();
  }

  /** The longest matching path wins. */
  private void byFolderName(Batch batch) {
    if (batch.parts.isEmpty()) {
      return;
    }
    String last = batch.parts.get(batch.parts.size() - 1);
    List<Listing> named = new ArrayList<>(surroundings.below().named(last));
    if (named.stream().noneMatch(folder -> matchesWhole(batch, folder))) {
      named.addAll(surroundings.around().named(last));
    }
    if (named.isEmpty()) {
      surroundings.fromHigherUp(batch.written).ifPresent(named::add);
    }
    NavigableMap<Integer, List<Listing>> byLength =
        named.stream()
            .collect(
                Collectors.groupingBy(
                    folder -> batch.matching(folder.folder), TreeMap::new, Collectors.toList()));
    for (List<Listing> equals : byLength.descendingMap().values()) {
      if (batch.isOpen()) {
        choose(batch, candidates(batch, equals.stream()));
      }
    }
  }

  private static boolean matchesWhole(Batch batch, Listing folder) {
    return batch.matching(folder.folder) == batch.parts.size() && batch.countIn(folder) > 0;
  }

  private void byFileNames(Batch batch, boolean onlyBeside) {
    if (onlyBeside && !batch.parts.isEmpty()) {
      choose(batch, candidates(batch, Stream.of(surroundings.listing(surroundings.home))));
      return;
    }
    choose(batch, holders(batch, surroundings.below()));
    if (batch.isOpen()) {
      choose(batch, holders(batch, surroundings.around()));
    }
  }

  private List<Candidate> holders(Batch batch, Region region) {
    return candidates(
        batch, batch.keys.stream().flatMap(key -> region.holding(key).stream()).distinct());
  }

  private List<Candidate> candidates(Batch batch, Stream<Listing> folders) {
    return folders
        .map(folder -> new Candidate(batch, folder, surroundings, labels))
        .filter(candidate -> candidate.count > 0)
        .toList();
  }

  private void choose(Batch batch, List<Candidate> all) {
    List<Candidate> free = free(batch, all);
    if (free.isEmpty()) {
      all.stream().findFirst().ifPresent(first -> batch.passedOver = first.listing);
      return;
    }
    List<Candidate> kin =
        best(best(free, candidate -> candidate.isDerived() ? 0 : 1), Candidate::kinship);
    int most = best(kin, candidate -> candidate.count).get(0).count;
    List<Candidate> nearest =
        best(
            kin.stream().filter(candidate -> !Batch.isStray(candidate.count, most)).toList(),
            Candidate::nearness);
    Candidate first = best(nearest, candidate -> candidate.count).get(0);
    List<Candidate> rivals =
        nearest.stream().filter(other -> isRival(batch, first, other)).toList();
    if (rivals.stream().anyMatch(rival -> !isClearlyFuller(batch, first, rival))) {
      batch.tied =
          Stream.concat(Stream.of(first), rivals.stream()).map(tied -> tied.listing).toList();
      return;
    }
    if (!rivals.isEmpty()) {
      notes.accept(
          "Several folders have files of these names. "
              + relative(first)
              + " has the most, and is taken.");
    }
    batch.folders = List.of(first.listing);
    batch.matched = first.matched;
    spread(batch, first.nearness() == 2 ? below(first.listing.folder, batch) : kin);
  }

  /**
   * Those that are nobody else's. Failing that, one from whose labels the dataset was converted.
   */
  private List<Candidate> free(Batch batch, List<Candidate> all) {
    Map<Owner, List<Candidate>> owned =
        all.stream().collect(Collectors.groupingBy(Candidate::owner));
    List<Candidate> originals =
        owned.getOrDefault(Owner.OTHER_FORMAT, List.of()).stream()
            .filter(
                one -> one.count >= FEWEST_TO_BE_A_CONVERSION && 2 * one.count > batch.keys.size())
            .toList();
    if (owned.containsKey(Owner.NOBODY)
        || originals.size() != 1
        || batch.names() == Names.COUNTED) {
      return owned.getOrDefault(Owner.NOBODY, List.of());
    }
    notes.accept(
        "The images are taken from "
            + relative(originals.get(0))
            + ", which has labels in another format too.");
    return originals;
  }

  private static boolean isRival(Batch batch, Candidate first, Candidate other) {
    return !other.equals(first)
        && (first.listing.sharesAnImageWith(other.listing)
            || shareAKey(batch, first.listing, other.listing));
  }

  private static boolean shareAKey(Batch batch, Listing one, Listing other) {
    return other.keys().stream()
        .anyMatch(key -> batch.keys.contains(key) && one.keys().contains(key));
  }

  private static boolean isClearlyFuller(Batch batch, Candidate first, Candidate rival) {
    return first.count >= 2 * rival.count
        || (first.count == batch.keys.size() && rival.count < first.count);
  }

  /** Bare names may be sorted into many folders, as by species, if no name is in two of them. */
  private void spread(Batch batch, List<Candidate> others) {
    Map<String, Integer> uses = new HashMap<>();
    Stream.concat(batch.folders.stream(), others.stream().map(other -> other.listing))
        .distinct()
        .flatMap(folder -> folder.keys().stream())
        .filter(key -> key.startsWith("/") || batch.keys.contains(key))
        .forEach(key -> uses.merge(key, 1, Integer::sum));
    Stream<Listing> more =
        others.stream()
            .filter(
                other ->
                    other.listing.keys().stream().allMatch(key -> uses.getOrDefault(key, 1) == 1))
            .filter(other -> !couldBeAnotherVideo(batch, other) && other.owner() == Owner.NOBODY)
            .map(other -> other.listing);
    batch.folders = Stream.concat(batch.folders.stream(), more).distinct().toList();
  }

  /**
   * Counted names must be most of that folder's, and be more than a stray: a large share of the
   * dataset, or some in one of several folders side by side.
   */
  private static boolean couldBeAnotherVideo(Batch batch, Candidate other) {
    if (Names.of(other.names()) != Names.COUNTED) {
      return false;
    }
    Listing first = batch.folders.get(0);
    boolean sideBySide =
        !batch.exact
            && first.folder.getNameCount() == other.listing.folder.getNameCount()
            && !FolderName.of(first.folder).isPlain();
    boolean isAPart =
        other.count == 1
            ? sideBySide && batch.countIn(first) == 1
            : sideBySide || LARGE_SHARE * other.count >= batch.keys.size();
    long images = other.listing.entries.stream().filter(FilePaths::isImage).count();
    return !isAPart || 2L * other.count <= images;
  }

  /** Two written folders that use the same names are not one folder. */
  private static void settleRivals(Collection<Batch> batches) {
    Map<Listing, List<Batch>> claims = new HashMap<>();
    for (Batch batch : batches) {
      batch.folders.forEach(
          folder -> claims.computeIfAbsent(folder, unused -> new ArrayList<>()).add(batch));
    }
    claims.forEach(FolderChoice::settleRivals);
  }

  private static void settleRivals(Listing folder, List<Batch> claimants) {
    for (Batch batch : claimants) {
      if (claimants.stream().anyMatch(batch::yieldsTo)) {
        batch.folders = List.of();
        batch.passedOver = folder;
      }
    }
  }

  private static List<Candidate> best(List<Candidate> all, ToIntFunction<Candidate> score) {
    int best = all.stream().mapToInt(score).max().orElseThrow();
    return all.stream().filter(candidate -> score.applyAsInt(candidate) == best).toList();
  }

  private String relative(Candidate candidate) {
    return FilePaths.relative(surroundings.home, candidate.listing.folder) + "/";
  }
}
