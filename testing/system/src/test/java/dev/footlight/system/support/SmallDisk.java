package dev.footlight.system.support;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Child;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A file system of 16 MB, in a mount namespace of its own. Skips the test if there can be none. */
public final class SmallDisk implements AutoCloseable {
  private static final String MOUNT =
      "mount -t tmpfs -o size=16m small \"$0\" && echo mounted && exec cat";

  private final Path temp;
  private final Path mount;
  private final Child holder;

  public SmallDisk(Path temp) throws IOException {
    this.temp = temp;
    mount = Files.createDirectory(temp.resolve("small"));
    holder = new Child(temp, List.of("unshare", "-rm", "sh", "-c", MOUNT, mount.toString()));
    Wait.until(() -> holder.out().contains("mounted") || !holder.process.isAlive());
    assumeTrue(holder.process.isAlive(), holder::err);
  }

  /** {@code footlight serve} with its data on this disk. */
  public Child serve(String... more) {
    var arguments = new ArrayList<>(List.of("serve", "--port", "0", "--data", mount + "/data"));
    arguments.addAll(List.of(more));
    var command = new ArrayList<>(List.of("nsenter", "-m", "-U", "--preserve-credentials"));
    command.addAll(List.of("-t", Long.toString(holder.process.pid())));
    command.addAll(FootlightProcess.command(temp, List.of(), arguments));
    return new Child(temp, command);
  }

  /** A file on this disk, as this process can reach it. */
  public Path file(String name) {
    return Path.of("/proc/" + holder.process.pid() + "/root" + mount, name);
  }

  public long free() {
    return file("").toFile().getUsableSpace();
  }

  /** Takes all free space but that much, with a file that the caller may delete. */
  public Path fill(int leftBytes) throws IOException {
    return Files.write(file("filler"), new byte[(int) free() - leftBytes]);
  }

  @Override
  public void close() {
    holder.close();
  }
}
