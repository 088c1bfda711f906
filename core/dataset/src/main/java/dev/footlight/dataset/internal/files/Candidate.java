package dev.footlight.dataset.internal.files;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A folder that has some of a batch's names, and the evidence that it is, or is not, the one. */
final class Candidate {
  private static final int NAMES_TO_LOOK_FOR = 20;

  final Listing listing;
  final int matched;
  final int count;
  private final Batch batch;
  private final Surroundings surroundings;
  private final LabelFiles labels;
  private final Path home;
  // The folder without the parts that the dataset wrote: all that is being assumed.
  private final Path base;
  private final Path common;
  private final List<FolderName> ownNames = new ArrayList<>();

  Candidate(Batch batch, Listing listing, Surroundings surroundings, LabelFiles labels) {
    this.batch = batch;
    this.listing = listing;
    this.surroundings = surroundings;
    this.labels = labels;
    home = surroundings.home;
    matched = batch.matching(listing.folder);
    count = batch.countIn(listing);
    base = FilePaths.above(listing.folder, matched);
    common = FilePaths.common(home, base);
    stepsTo(home).forEach(step -> ownNames.add(FolderName.of(step)));
    Stream.of(unmatched(0), unmatched(1)).map(FolderName::of).forEach(ownNames::add);
    Optional.ofNullable(batch.listedIn).map(FolderName::ofFile).ifPresent(ownNames::add);
  }

  /** How well the folder's path agrees with the dataset's own names: "val" with "val.json". */
  int kinship() {
    return stepsTo(base).stream().map(FolderName::of).mapToInt(this::kinship).sum();
  }

  private int kinship(FolderName name) {
    if (ownNames.stream().anyMatch(name::isIn)) {
      return 2;
    }
    return ownNames.stream().anyMatch(name::sharesASplitWith) ? 1 : 0;
  }

  /** Beside the dataset is nearest, then below it, then around it. */
  int nearness() {
    return base.equals(home) ? 2 : base.startsWith(home) ? 1 : 0;
  }

  Owner owner() {
    if (isAnothersByItsPath()) {
      return Owner.OTHER_DATASET;
    }
    String extension = batch.keys.iterator().next().replaceFirst("^.*\\.", "");
    return Stream.of(matched == 0 ? List.of(base) : List.<Path>of(), stepsTo(base), twinsOfHome())
        .flatMap(List::stream)
        .map(folder -> labels.in(folder, extension))
        .reduce(Owner.NOBODY, Owner::or);
  }

  private boolean isAnothersByItsPath() {
    if (batch.names() == Names.DISTINCTIVE && 2 * count > batch.keys.size()) {
      return stepsTo(base).stream()
          .map(FolderName::of)
          .filter(name -> kinship(name) < 2)
          .anyMatch(name -> isClaimed(name) || isAnotherNumber(name));
    }
    return replacesAWrittenFolder()
        || standsInForAVideo()
        || isANeighbours()
        || stepsTo(base).stream().anyMatch(this::isAnothers);
  }

  /** Whether the dataset wrote ann/img002.png, and nothing but that number speaks for bo/. */
  private boolean standsInForAVideo() {
    FolderName written = FolderName.of(unmatched(0));

    return batch.names() == Names.COUNTED
        && !written.isPlain()
        && !written.namesASplit()
        && kinship() == 0
        && stepsTo(base).stream()
            .map(FolderName::of)
            .anyMatch(name -> !name.isPlain() && !name.isARenamingOf(written));
  }

  /**
   * Whether the labels are in bo/ and this is in ann/ beside it, with no sign that they are a pair.
   */
  private boolean isANeighbours() {
    List<Path> own = stepsTo(home);
    List<Path> other = stepsTo(base);
    if (own.isEmpty() || other.isEmpty() || kinship() > 0) {
      return false;
    }
    FolderName ours = FolderName.of(own.get(own.size() - 1));
    FolderName theirs = FolderName.of(other.get(other.size() - 1));
    return !ours.namesAPart() && !theirs.namesAPart() && !theirs.isARenamingOf(ours);
  }

  /** Whether it holds masks, previews or the like, which have the images' names. */
  boolean isDerived() {
    return stepsTo(base).stream().map(FolderName::of).anyMatch(FolderName::isDerived);
  }

  private boolean isAnotherNumber(FolderName name) {
    return ownNames.stream().anyMatch(name::isAnotherNumberOf);
  }

  /** Whether the dataset wrote frames/day2, and this is frames/day1. */
  private boolean replacesAWrittenFolder() {
    if (unmatched(0).isEmpty()) {
      return false;
    }
    Path parent = FilePaths.parent(base);
    boolean sameParent =
        FilePaths.fold(FilePaths.name(parent)).equals(FilePaths.fold(unmatched(1)));
    Optional<Path> written = folderIn(parent, unmatched(0));
    if (home.startsWith(base)) {
      return written.isPresent() && sameParent;
    }
    if (written.isPresent()) {
      return !(home.startsWith(written.get()) && FolderName.of(base).isPlain());
    }
    boolean spelledOtherwise = FolderName.of(base).equals(FolderName.of(unmatched(0)));
    return sameParent && !home.startsWith(parent) && !spelledOtherwise;
  }

  /** Whether this step of the path, by its name, is another split's or video's. */
  private boolean isAnothers(Path step) {
    FolderName name = FolderName.of(step);
    if (name.isPlain() || kinship(name) == 2) {
      return false;
    }
    if (hasOwnFolderBeside(step)) {
      return true;
    }
    boolean anotherNumber = isAnotherNumber(name);
    if (kinship(name) > 0) {
      return anotherNumber;
    }
    if (!labelFilesFor(name).isEmpty()) {
      return isClaimed(name);
    }
    return anotherNumber
        || (name.namesASplit() && ownNames.stream().anyMatch(FolderName::namesASplit));
  }

  /** Two label files may share out one folder. Then neither names the other's images. */
  private boolean isClaimed(FolderName name) {
    return labelFilesFor(name).stream().anyMatch(file -> LabelFiles.mentions(file, someNames()));
  }

  private boolean hasOwnFolderBeside(Path step) {
    Path parent = FilePaths.parent(step);
    int best =
        batch.bestKinships.computeIfAbsent(List.of(parent, ownNames), key -> bestKinshipIn(parent));
    return best > kinship(FolderName.of(step));
  }

  private int bestKinshipIn(Path parent) {
    return surroundings.listing(parent).entries.stream()
        .filter(other -> !FilePaths.isImage(other) && !home.startsWith(other))
        .filter(other -> kinship(FolderName.of(other)) > 0 && FilePaths.mayBeFolder(other))
        .mapToInt(other -> kinship(FolderName.of(other)))
        .max()
        .orElse(0);
  }

  private List<Path> labelFilesFor(FolderName name) {
    Path own = batch.listedIn;
    if (own == null || FolderName.ofFile(own).meansAll()) {
      return List.of();
    }
    return labels.beside(own).stream()
        .filter(
            file ->
                name.isIn(FolderName.ofFile(file))
                    || name.sharesASplitWith(FolderName.ofFile(file)))
        .toList();
  }

  /** The batch's names that this folder has. */
  List<String> names() {
    return listing.keys().stream().filter(batch.keys::contains).toList();
  }

  private List<String> someNames() {
    return batch.keys.stream()
        .filter(listing.keys()::contains)
        .limit(NAMES_TO_LOOK_FOR)
        .map(key -> key.replace("/", ""))
        .toList();
  }

  /** With labels in labels/day2, the images in images/day1 belong to labels/day1, if it exists. */
  private List<Path> twinsOfHome() {
    List<Path> twins = new ArrayList<>();
    for (Path step : stepsTo(base)) {
      for (Path own : stepsTo(home)) {
        twins.add(
            own.resolveSibling(FilePaths.name(step)).resolve(own.relativize(home)).normalize());
      }
    }
    return twins;
  }

  private Optional<Path> folderIn(Path parent, String name) {
    return surroundings.listing(parent).named(name).stream().filter(Files::isDirectory).findFirst();
  }

  /** A written folder that this one's path lacks, counting back from the last; or empty. */
  private String unmatched(int back) {
    int at = batch.parts.size() - 1 - matched - back;
    return at < 0 ? "" : batch.asWritten.get(at);
  }

  /** The folders from where the dataset's path and the candidate's part, down to this one. */
  private List<Path> stepsTo(Path folder) {
    return IntStream.range(0, folder.getNameCount() - common.getNameCount())
        .mapToObj(up -> FilePaths.above(folder, up))
        .toList();
  }
}
