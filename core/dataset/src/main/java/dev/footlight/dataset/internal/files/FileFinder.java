package dev.footlight.dataset.internal.files;

import dev.footlight.scheduler.Progress;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Finds the files that a dataset names, wherever they have ended up, and never another's. */
public final class FileFinder {
  private record Written(String folder, @Nullable Path only, @Nullable Path listedIn) {}

  private final Surroundings surroundings;
  private final LabelFiles labels;
  private final FolderChoice choice;

  /** {@code ownerOfFile} says whether a file holds labels, and of which format. */
  public FileFinder(
      Path home, Function<Path, Owner> ownerOfFile, Consumer<String> notes, Progress progress) {
    surroundings = new Surroundings(home, progress);
    labels = new LabelFiles(surroundings, ownerOfFile);
    choice = new FolderChoice(surroundings, labels, notes);
  }

  /** The file or folder exactly where the path says, but for letter case and the kind of slash. */
  public Optional<Path> resolve(Path from, String written) {
    return surroundings.resolve(from, written);
  }

  /** The files in that folder that could be the wanted one. */
  public List<Path> in(Path folder, Wanted wanted) {
    return surroundings.listing(folder).matching(wanted);
  }

  /** Whether some folder of the dataset's has such a file. */
  public synchronized boolean hasBelow(Wanted wanted) {
    return !surroundings.below().holding(wanted.key()).isEmpty();
  }

  /** Says that the labels in a folder are this dataset's own. */
  public void addOwnFolder(Path folder) {
    labels.addOwn(folder);
  }

  /** Where each is. Ask for all files of a kind at once: each is evidence for the others. */
  public synchronized List<Place> find(List<Wanted> all) {
    Map<Written, Batch> batches = new LinkedHashMap<>();
    List<Batch> batchOfEach = new ArrayList<>(all.size());
    for (Wanted wanted : all) {
      Written written = new Written(wanted.folder(), wanted.only(), wanted.listedIn());
      Batch batch = batches.computeIfAbsent(written, unused -> new Batch(wanted));
      batch.keys.add(wanted.key());
      batchOfEach.add(batch);
    }
    choice.decide(batches.values());
    Map<Batch, Map<String, Listing>> spread = new HashMap<>();
    List<Place> places = new ArrayList<>(all.size());
    for (int i = 0; i < all.size(); i++) {
      Batch batch = batchOfEach.get(i);
      places.add(
          batch.folders.isEmpty() ? unplaced(all.get(i), batch) : place(all.get(i), batch, spread));
    }
    return places;
  }

  private Place place(Wanted wanted, Batch batch, Map<Batch, Map<String, Listing>> spread) {
    Listing folder = batch.folders.get(0);
    if (batch.folders.size() > 1) {
      folder =
          spread.computeIfAbsent(batch, FileFinder::holders).getOrDefault(wanted.key(), folder);
    }
    List<Path> files = folder.matching(wanted);
    return files.size() == 1
        ? Place.of(wanted, files.get(0), folder.folder)
        : new Place(wanted, null, folder.folder, trouble(files));
  }

  private static Map<String, Listing> holders(Batch batch) {
    Map<String, Listing> holders = new HashMap<>();
    batch.folders.forEach(folder -> folder.keys().forEach(key -> holders.putIfAbsent(key, folder)));
    return holders;
  }

  private Place unplaced(Wanted wanted, Batch batch) {
    List<Path> tied =
        batch.tied.stream().flatMap(folder -> folder.matching(wanted).stream()).toList();
    List<Path> others =
        batch.passedOver == null || !tied.isEmpty() ? tied : batch.passedOver.matching(wanted);
    if (tied.size() > 1 || others.isEmpty()) {
      return new Place(wanted, null, null, trouble(others));
    }
    String hint =
        " "
            + relative(others.get(0))
            + " has its name, but may be another frame's; move it if it is the one.";
    return new Place(wanted, null, null, Place.NOT_FOUND + hint);
  }

  private String trouble(List<Path> files) {
    return files.isEmpty()
        ? Place.NOT_FOUND
        : "could be any of %d files, such as %s and %s; move or rename the wrong ones."
            .formatted(files.size(), relative(files.get(0)), relative(files.get(1)));
  }

  private String relative(Path file) {
    return FilePaths.relative(surroundings.home, file);
  }
}
