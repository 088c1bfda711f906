package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.model.internal.Failures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One save's folder: the files' originals, and a record of how far the save got. Each label file is
 * replaced by one rename, so it is always wholly old or wholly new.
 */
final class Journal {
  enum State {
    /** Drafts are being written. No label file has changed. */
    PREPARING,
    /** The drafts are right, and are being renamed. */
    RENAMING,
    SAVED,
    UNDOING
  }

  private static final String FILE = "journal.properties";

  final Path folder;
  private final Properties record = new Properties();

  private Journal(Path folder) {
    this.folder = folder;
  }

  static Journal start(Path folder, List<Path> files, List<Path> caches) throws IOException {
    Journal journal = new Journal(Files.createDirectory(folder));
    journal.record.setProperty("draft", UUID.randomUUID().toString());
    journal.setAll("file", files);
    journal.setAll("cache", caches);
    journal.enter(State.PREPARING);
    return journal;
  }

  static Journal open(Path folder) throws IOException {
    Journal journal = new Journal(folder);
    if (Files.exists(folder.resolve(FILE))) {
      try (InputStream in = Files.newInputStream(folder.resolve(FILE))) {
        journal.record.load(in);
      }
    }
    return journal;
  }

  State state() {
    return State.valueOf(record.getProperty("state", State.PREPARING.name()));
  }

  void enter(State state) throws IOException {
    record.setProperty("state", state.name());
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    record.store(bytes, "Each numbered file here is the original of the file with its number.");
    SafeFiles.write(folder.resolve(FILE), bytes.toByteArray());
  }

  /** Whether some of its files may be old and others new. */
  boolean isHalfDone() {
    return state() == State.RENAMING || state() == State.UNDOING;
  }

  /** Ends what a crash left half done. */
  void recover() throws IOException {
    remove(this::undoDraft);
    switch (state()) {
      case PREPARING -> discard();
      case RENAMING -> finish();
      case UNDOING -> undo(changedSince());
      case SAVED -> {}
    }
  }

  List<Path> files() {
    return all("file");
  }

  private Path draft(int number, Path file) {
    return file.resolveSibling(".footlight-" + record.getProperty("draft") + "-" + number + ".tmp");
  }

  /** Has a name of its own, so that an undo that got no further is never taken for a save. */
  private Path undoDraft(int number, Path file) {
    return file.resolveSibling(FilePaths.name(draft(number, file)) + "-undo");
  }

  Path originalOf(Path file) {
    return original(files().indexOf(file), file);
  }

  private Path original(int number, Path file) {
    return folder.resolve(number + "." + FilePaths.extension(file));
  }

  /** Keeps the originals, then writes each new file beside its old one. Returns the drafts. */
  Map<Path, Path> prepare(Map<Path, List<Splice>> splices) throws IOException {
    Map<Path, Path> drafts = new HashMap<>();
    List<Path> files = files();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      SafeFiles.copy(file, List.of(), original(i, file));
      SafeFiles.copy(file, splices.getOrDefault(file, List.of()), draft(i, file));
      record.setProperty("old." + i, SafeFiles.fingerprint(original(i, file)));
      record.setProperty("new." + i, SafeFiles.fingerprint(draft(i, file)));
      drafts.put(file, draft(i, file));
    }
    return drafts;
  }

  /** Renames the drafts that are left. A file that another program has changed meanwhile stays. */
  List<Path> finish() throws IOException {
    removeCaches();
    List<Path> files = files();
    List<Path> passedOver = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      Path file = files.get(i);
      if (Files.exists(draft(i, file)) && is("old", i, file)) {
        Files.move(draft(i, file), file, StandardCopyOption.ATOMIC_MOVE);
      } else if (Files.deleteIfExists(draft(i, file))) {
        passedOver.add(file);
      }
    }
    syncFolders();
    enter(State.SAVED);
    return passedOver;
  }

  /** The files that are neither as this save found them nor as it left them. */
  List<Path> changedSince() throws IOException {
    List<Path> files = files();
    List<Path> changed = new ArrayList<>();
    for (int i = 0; i < files.size(); i++) {
      if (!is("new", i, files.get(i)) && !is("old", i, files.get(i))) {
        changed.add(files.get(i));
      }
    }
    return changed;
  }

  /**
   * Puts back the originals, and returns their files. The changed ones stay, and with them their
   * twins and this folder.
   */
  List<Path> undo(List<Path> changed) throws IOException {
    List<Path> files = files();
    List<Integer> undone = draftOriginals(changed);
    remove(this::draft);
    removeCaches();
    for (int i : undone) {
      Files.move(undoDraft(i, files.get(i)), files.get(i), StandardCopyOption.ATOMIC_MOVE);
    }
    syncFolders();
    if (changed.isEmpty()) {
      discard();
    } else {
      enter(State.SAVED);
    }
    return undone.stream().map(files::get).toList();
  }

  /** If this fails, the save stands as it did. */
  private List<Integer> draftOriginals(List<Path> changed) throws IOException {
    Set<Path> staying = changed.stream().map(Journal::withoutExtension).collect(Collectors.toSet());
    List<Path> files = files();
    List<Integer> drafted = new ArrayList<>();
    remove(this::undoDraft);
    try {
      for (int i = 0; i < files.size(); i++) {
        if (!staying.contains(withoutExtension(files.get(i))) && is("new", i, files.get(i))) {
          draftOriginal(i, files.get(i));
          drafted.add(i);
        }
      }
      enter(State.UNDOING);
      return drafted;
    } catch (IOException e) {
      remove(this::undoDraft);
      throw new IOException("Nothing was undone. " + Failures.describe(e), e);
    }
  }

  private static Path withoutExtension(Path file) {
    return file.resolveSibling(FilePaths.stem(FilePaths.name(file)));
  }

  private void draftOriginal(int number, Path file) throws IOException {
    if (!is("old", number, original(number, file))) {
      throw new IOException("The original of " + file + " in " + folder + " is damaged or gone.");
    }
    if (!SafeFiles.isWritable(file)) {
      throw new IOException(file + " or its folder is read-only.");
    }
    SafeFiles.copy(original(number, file), List.of(), undoDraft(number, file));
    SafeFiles.copyAccess(file, undoDraft(number, file));
  }

  /**
   * Removes the drafts and this folder. The record goes first, so that half a folder is no save.
   */
  void discard() throws IOException {
    remove(this::draft);
    Files.deleteIfExists(folder.resolve(FILE));
    for (Path file : FilePaths.entries(folder)) {
      Files.delete(file);
    }
    Files.delete(folder);
  }

  private void remove(BiFunction<Integer, Path, Path> drafts) throws IOException {
    List<Path> files = files();
    for (int i = 0; i < files.size(); i++) {
      Files.deleteIfExists(drafts.apply(i, files.get(i)));
    }
  }

  private void removeCaches() throws IOException {
    for (Path cache : all("cache")) {
      if (Files.isRegularFile(cache)) {
        Files.delete(cache);
      }
    }
  }

  private void syncFolders() {
    files().stream().map(FilePaths::parent).distinct().forEach(SafeFiles::syncFolder);
  }

  private boolean is(String version, int number, Path file) throws IOException {
    return SafeFiles.fingerprint(file).equals(record.getProperty(version + "." + number));
  }

  private void setAll(String kind, List<Path> paths) {
    IntStream.range(0, paths.size())
        .forEach(i -> record.setProperty(kind + "." + i, paths.get(i).toString()));
  }

  private List<Path> all(String kind) {
    return IntStream.iterate(0, i -> record.containsKey(kind + "." + i), i -> i + 1)
        .mapToObj(i -> Path.of(record.getProperty(kind + "." + i)))
        .toList();
  }
}
