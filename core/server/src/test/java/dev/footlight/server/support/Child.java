package dev.footlight.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** A process that a test has started. Its output goes to files, so that it never blocks. */
public final class Child implements AutoCloseable {
  public static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  public final Process process;
  private final Path out;
  private final Path err;

  public Child(Path folder, List<String> command) {
    this(folder, command, Map.of());
  }

  public Child(Path folder, List<String> command, Map<String, String> environment) {
    try {
      out = Files.createTempFile(folder, "out", ".txt");
      err = Files.createTempFile(folder, "err", ".txt");
      var builder =
          new ProcessBuilder(command).redirectOutput(out.toFile()).redirectError(err.toFile());
      builder
          .environment()
          .keySet()
          .removeIf(name -> name.matches("(?i)DISPLAY|JAVA_TOOL_OPTIONS|.*_proxy"));
      builder.environment().put("FOOTLIGHT_INVITE", ServerTest.INVITE);
      builder.environment().putAll(environment);
      process = builder.start();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Runs a command that must succeed, and gives its output. */
  public static String run(Path folder, String... command) {
    try (var child = new Child(folder, List.of(command))) {
      return child.assertSucceeds();
    }
  }

  /** Waits for the end, and returns the output. */
  public String assertSucceeds() {
    assertThat(exitCode()).as(() -> out() + err()).isZero();
    return out();
  }

  /** The link that a host prints once it is ready. */
  public Link link() {
    waitFor("\n");
    return Link.parse(out().strip());
  }

  public void waitFor(String output) {
    Wait.until(() -> out().contains(output) || !process.isAlive());
    assertThat(out()).as(err()).contains(output);
  }

  public void type(String text) {
    try {
      process.getOutputStream().write(text.getBytes(UTF_8));
      process.getOutputStream().flush();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int exitCode() {
    return Wait.get(process.onExit()).exitValue();
  }

  public String out() {
    return read(out);
  }

  public String err() {
    return read(err);
  }

  /** As {@code kill -9}. */
  @Override
  public void close() {
    process.descendants().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly();
    exitCode();
  }

  private static String read(Path file) {
    try {
      return new String(Files.readAllBytes(file), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
