package dev.footlight.server;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.channels.FileChannel;
import java.nio.channels.FileLock;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One server's hold on a data folder, and the note by which its host's programs find it. */
final class DataFolder implements AutoCloseable {
  private static final String RUNNING = "running.properties";
  // Closing any channel to a file drops this process's lock on it, so a held one is never reopened.
  private static final Set<Path> HELD = new HashSet<>();

  final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static DataFolder take(Path folder) throws IOException {
    Path path =
        (Files.isDirectory(folder) ? folder : PrivateFiles.createFolder(folder)).toRealPath();
    synchronized (HELD) {
      FileChannel lock = tryLock(path);
      if (lock == null) {
        throw new IOException(
            "Another Footlight server is using "
                + folder
                + "; stop it, or choose another folder with --data.");
      }
      HELD.add(path);
      Files.deleteIfExists(path.resolve(RUNNING));
      return new DataFolder(path, lock);
    }
  }

  /**
   * It takes no lock, which could turn a starting server away. A killed server's note stays behind.
   */
  static Optional<Server.Running> find(Path folder) throws IOException {
    Properties note = PrivateFiles.read(folder.resolve(RUNNING));
    if (!note.containsKey("host")) {
      return Optional.empty();
    }
    boolean alive = ProcessHandle.of(Long.parseLong(note.getProperty("process", "0"))).isPresent();
    Link host = Link.parse(note.getProperty("host"));
    return alive && answers(host.server())
        ? Optional.of(new Server.Running(host, URI.create(note.getProperty("public"))))
        : Optional.empty();
  }

  void announce(Server.Running running) throws IOException {
    Properties note = new Properties();
    note.setProperty("host", running.hostLink().text());
    note.setProperty("public", running.address().toString());
    note.setProperty("process", Long.toString(ProcessHandle.current().pid()));
    PrivateFiles.write(path.resolve(RUNNING), note);
  }

  private static boolean answers(URI server) {
    try (Socket socket = new Socket()) {
      socket.connect(new InetSocketAddress(server.getHost(), server.getPort()), 2_000);
      return true;
    } catch (IOException e) {
      return false;
    }
  }

  private static @Nullable FileChannel tryLock(Path path) throws IOException {
    if (HELD.contains(path)) {
      return null;
    }
    FileChannel channel =
        FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
    FileLock lock = channel.tryLock();
    if (lock == null) {
      channel.close();
    }
    return lock == null ? null : channel;
  }

  @Override
  public void close() throws IOException {
    synchronized (HELD) {
      HELD.remove(path);
      try (lock) {
        Files.deleteIfExists(path.resolve(RUNNING));
      }
    }
  }
}
