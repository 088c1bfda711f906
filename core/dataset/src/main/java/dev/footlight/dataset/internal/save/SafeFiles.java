package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.text.ByteCursor;
import dev.footlight.model.internal.Failures;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.CRC32C;

/** Writes files so that they survive a crash, and tells one version of a file from another. */
final class SafeFiles {
  private SafeFiles() {}

  /**
   * The administrator may write anything, but a file marked read-only is still not to be touched.
   */
  static boolean isWritable(Path file) {
    return Stream.of(file, FilePaths.parent(file))
        .allMatch(path -> Files.isWritable(path) && hasWriteBit(path));
  }

  private static boolean hasWriteBit(Path path) {
    try {
      return PosixFilePermissions.toString(Files.getPosixFilePermissions(path)).contains("w");
    } catch (UnsupportedOperationException | IOException e) {
      return true;
    }
  }

  /** Its length and checksum, or empty if it is gone. */
  static String fingerprint(Path file) throws IOException {
    CRC32C sum = new CRC32C();
    ByteBuffer piece = ByteBuffer.allocate(1 << 16);
    try (FileChannel in = FileChannel.open(file)) {
      while (in.read(piece.clear()) >= 0) {
        sum.update(piece.flip());
      }
      return in.size() + "-" + Long.toHexString(sum.getValue());
    } catch (NoSuchFileException e) {
      return "";
    }
  }

  /** Writes {@code from} with the splices in it as the new file {@code to}, and syncs that. */
  static void copy(Path from, List<Splice> splices, Path to) throws IOException {
    List<Splice> inOrder =
        splices.stream()
            .distinct()
            .sorted(
                Comparator.comparing((Splice one) -> one.span().start())
                    .thenComparing(one -> one.span().end()))
            .toList();
    try (FileChannel in = FileChannel.open(from);
        ByteCursor cursor = new ByteCursor(from);
        FileChannel out =
            FileChannel.open(to, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
      copyAccess(from, to);
      long at = 0;
      for (Splice splice : inOrder) {
        boolean isText = splice instanceof Splice.OfText;
        transfer(
            in, at, isText ? cursor.byteOf(splice.span().start()) : splice.span().start(), out);
        at = isText ? cursor.byteOf(splice.span().end()) : splice.span().end();
        writeAll(
            splice instanceof Splice.OfText text
                ? ByteBuffer.wrap(cursor.encode(text.text()))
                : ((Splice.OfBytes) splice).bytes().duplicate(),
            out);
      }
      transfer(in, at, in.size(), out);
      out.force(true);
    } catch (IOException e) {
      throw withPlace(e, to);
    }
  }

  /** The system's words for a full disk do not say which one. */
  private static IOException withPlace(IOException e, Path file) {
    return e instanceof FileSystemException
        ? e
        : new IOException(
            "Writing in " + FilePaths.parent(file) + " failed: " + Failures.describe(e), e);
  }

  private static void transfer(FileChannel in, long from, long to, FileChannel out)
      throws IOException {
    for (long at = from; at < to; ) {
      long moved = in.transferTo(at, to - at, out);
      if (moved <= 0) {
        throw new EOFException("The file has changed.");
      }
      at += moved;
    }
  }

  private static void writeAll(ByteBuffer bytes, FileChannel out) throws IOException {
    while (bytes.hasRemaining()) {
      out.write(bytes);
    }
  }

  /** Gives a file another's mode, and its group and owner where this user may. */
  static void copyAccess(Path from, Path to) {
    PosixFileAttributeView view = Files.getFileAttributeView(to, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    try {
      PosixFileAttributes old = Files.readAttributes(from, PosixFileAttributes.class);
      view.setPermissions(old.permissions());
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (IOException e) {
      System.getLogger(SafeFiles.class.getName())
          .log(System.Logger.Level.DEBUG, "Access stays this user's.", e);
    }
  }

  static void write(Path file, byte[] bytes) throws IOException {
    Path draft = file.resolveSibling(FilePaths.name(file) + ".new");
    try (FileChannel out =
        FileChannel.open(
            draft,
            StandardOpenOption.CREATE,
            StandardOpenOption.TRUNCATE_EXISTING,
            StandardOpenOption.WRITE)) {
      writeAll(ByteBuffer.wrap(bytes), out);
      out.force(true);
    } catch (IOException e) {
      throw withPlace(e, file);
    }
    Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    syncFolder(FilePaths.parent(file));
  }

  /** Makes renames in it last. Windows cannot open a folder, and needs no such call. */
  static void syncFolder(Path folder) {
    try (FileChannel channel = FileChannel.open(folder)) {
      channel.force(true);
    } catch (IOException e) {
      System.getLogger(SafeFiles.class.getName())
          .log(System.Logger.Level.DEBUG, "A folder was not synced.", e);
    }
  }
}
