package dev.footlight.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Another process, and what it costs. */
final class Program implements AutoCloseable {
  static final String JAVA = Path.of(System.getProperty("java.home"), "bin", "java").toString();
  static final String HOME = "desktop/target/footlight";

  final Process process;
  private final BufferedReader out;

  Program(List<?> command) throws IOException {
    process =
        new ProcessBuilder(command.stream().map(Object::toString).toList())
            .redirectError(
                Boolean.getBoolean("verbose")
                    ? ProcessBuilder.Redirect.INHERIT
                    : ProcessBuilder.Redirect.DISCARD)
            .start();
    out = process.inputReader(UTF_8);
  }

  /** The launcher that users get. */
  static Program footlight(Object... arguments) throws IOException {
    return new Program(
        Stream.concat(Stream.of(HOME + "/bin/footlight"), Stream.of(arguments)).toList());
  }

  /** A class of these benchmarks, with the launcher's options. */
  static Program java(Class<?> main, Object... arguments) throws IOException {
    return java(List.of(), main, arguments);
  }

  static Program java(List<String> options, Class<?> main, Object... arguments) throws IOException {
    return new Program(
        Stream.of(
                List.of(JAVA, "@" + HOME + "/bin/java.options"),
                options,
                List.of(
                    "--module-path",
                    HOME + "/lib/javafx",
                    "-cp",
                    System.getProperty("java.class.path"),
                    main.getName()),
                List.of(arguments))
            .flatMap(List::stream)
            .toList());
  }

  static int freePort() throws IOException {
    try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      return socket.getLocalPort();
    }
  }

  String line() throws IOException {
    return requireNonNull(
        out.readLine(), "The program ended early; -Dverbose=true in JAVA_TOOL_OPTIONS shows why.");
  }

  double[] numbers() throws IOException {
    return Stream.of(line().split(" ", -1)).mapToDouble(Double::parseDouble).toArray();
  }

  String rest() {
    return out.lines().collect(Collectors.joining("\n"));
  }

  /** Of all its threads, in user and kernel mode. */
  double cpuMicros() {
    return process.info().totalCpuDuration().orElseThrow().toNanos() / 1e3;
  }

  /**
   * {@code VmRSS} is the resident memory now, and {@code VmHWM} at its peak. 0 once it has ended.
   */
  double kilobytes(String field) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/" + process.pid() + "/status"))) {
      return lines
          .filter(line -> line.startsWith(field))
          .mapToDouble(line -> Double.parseDouble(line.replaceAll("\\D", "")))
          .sum();
    } catch (IOException | UncheckedIOException ended) {
      return 0;
    }
  }

  @Override
  public void close() {
    process.destroyForcibly().onExit().join();
  }
}
