package dev.footlight.protocol.internal.security;

import static java.util.Objects.requireNonNull;

import java.io.FileOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Properties;

/** Folders and files that hold secrets, and so are their owner's alone. */
public final class PrivateFiles {
  private PrivateFiles() {}

  public static Path createFolder(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
    }
    return folder;
  }

  /** Replaces the file in one step, so that a reader never sees half of it. */
  public static void write(Path file, Properties values) throws IOException {
    // A temporary file is made for its owner alone.
    Path draft =
        Files.createTempFile(requireNonNull(file.toAbsolutePath().getParent()), "writing", ".tmp");
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        values.store(out, null);
        out.getFD().sync();
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The file's values, or none if it is not there. */
  public static Properties read(Path file) throws IOException {
    Properties values = new Properties();
    if (Files.exists(file)) {
      try (InputStream in = Files.newInputStream(file)) {
        values.load(in);
      } catch (IllegalArgumentException e) {
        throw new IOException(file + " is damaged; delete it to start afresh.", e);
      }
    }
    return values;
  }
}
