package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.files.FilePaths;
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
import java.util.Optional;
import java.util.Properties;
import java.util.UUID;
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

  List<Path> files() {
    return all("file");
  }

  private Path draft(int number, Path file) {
    return file.resolveSibling(".footlight-" + record.getProperty("draft") + "-" + number + ".tmp");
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

  /** A file that is neither as this save found it nor as it left it. */
  Optional<Path> anyChangedSince() throws IOException {
    List<Path> files = files();
    for (int i = 0; i < files.size(); i++) {
      if (!is("new", i, files.get(i)) && !is("old", i, files.get(i))) {
        return Optional.of(files.get(i));
      }
    }
    return Optional.empty();
  }

  /** Puts back the original of each file that is as this save left it, and forgets the save. */
  void undo() throws IOException {
    enter(State.UNDOING);
    removeDrafts();
    List<Path> files = files();
    try {
      for (int i = 0; i < files.size(); i++) {
        draftOriginal(i, files.get(i));
      }
    } catch (IOException e) {
      removeDrafts();
      throw e;
    }
    removeCaches();
    for (int i = 0; i < files.size(); i++) {
      if (Files.exists(draft(i, files.get(i)))) {
        Files.move(draft(i, files.get(i)), files.get(i), StandardCopyOption.ATOMIC_MOVE);
      }
    }
    syncFolders();
    discard();
  }

  private void draftOriginal(int number, Path file) throws IOException {
    if (is("new", number, file)) {
      if (!is("old", number, original(number, file))) {
        throw new IOException("The original of " + file + " in " + folder + " is damaged or gone.");
      }
      SafeFiles.copy(original(number, file), List.of(), draft(number, file));
      SafeFiles.copyAccess(file, draft(number, file));
    }
  }

  /**
   * Removes the drafts and this folder. The record goes first, so that half a folder is no save.
   */
  void discard() throws IOException {
    removeDrafts();
    Files.deleteIfExists(folder.resolve(FILE));
    for (Path file : FilePaths.entries(folder)) {
      Files.delete(file);
    }
    Files.delete(folder);
  }

  private void removeDrafts() throws IOException {
    List<Path> files = files();
    for (int i = 0; i < files.size(); i++) {
      Files.deleteIfExists(draft(i, files.get(i)));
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
