package dev.footlight.dataset.internal.files;

import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a dataset puts in one folder. They are found, or missed, together. */
final class Batch {
  private static final int STRAY_SHARE = 10;

  final String written;
  final List<String> asWritten;
  final List<String> parts;
  final @Nullable Path only;
  final @Nullable Path listedIn;
  final Set<String> keys = new LinkedHashSet<>();

  /** The folder that was chosen, and then any others over which the files are spread. */
  List<Listing> folders = List.of();

  /** How many of the written folders, from the last, the chosen one's path has too. */
  int matched;

  /** Whether the format's own rule gave the folder. */
  boolean exact;

  /** Folders that fit equally, where none was chosen for that reason. */
  List<Listing> tied = List.of();

  /** A folder that has some of the names, but is another's. */
  @Nullable Listing passedOver;

  /** For each parent folder and set of own names, the best kinship of a folder in it. */
  final Map<List<?>, Integer> bestKinships = new HashMap<>();

  private @Nullable Names names;

  Batch(Wanted first) {
    written = first.folder();
    asWritten = FilePaths.parts(written).stream().dropWhile(".."::equals).toList();
    parts = asWritten.stream().map(FilePaths::fold).toList();
    only = first.only();
    listedIn = first.listedIn();
  }

  void settle(Listing folder) {
    folders = List.of(folder);
    matched = parts.size();
    exact = true;
  }

  /** Ask only once it has all its keys. */
  Names names() {
    names = names == null ? Names.of(keys) : names;
    return names;
  }

  boolean isOpen() {
    return folders.isEmpty() && tied.isEmpty();
  }

  int countIn(Listing folder) {
    boolean fewer = keys.size() < folder.keys().size();
    Set<String> larger = fewer ? folder.keys() : keys;
    return (int) (fewer ? keys : folder.keys()).stream().filter(larger::contains).count();
  }

  /** Whether so few files, beside so many elsewhere, are only stray copies. */
  static boolean isStray(int count, int most) {
    return count * (long) STRAY_SHARE < most;
  }

  int matching(Path folder) {
    int count = 0;
    for (Path at = folder; at != null && count < parts.size(); at = at.getParent()) {
      if (!FilePaths.fold(FilePaths.name(at)).equals(parts.get(parts.size() - 1 - count))) {
        break;
      }
      count++;
    }
    return count;
  }

  /** Of two batches that chose one folder, whether this must give it up. */
  boolean yieldsTo(Batch other) {
    if (exact || matched == parts.size() || parts.equals(other.parts)) {
      return false;
    }
    return other.matched > matched
        || ((other.exact || other.matched == matched) && !Collections.disjoint(keys, other.keys));
  }
}
