package dev.footlight.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** Runs the benchmarks that are named. */
public final class Main {
  private interface Benchmark {
    void run(Path folder) throws Exception;
  }

  private static final Map<String, Benchmark> ALL =
      new TreeMap<>(
          Map.ofEntries(
              Map.entry("flood", Flood::throughput),
              Map.entry("input", Flood::input),
              Map.entry("fan-out", FanOut::throughput),
              Map.entry("latency", FanOut::latency),
              Map.entry("cluster", FanOut::cluster),
              Map.entry("frames", FrameFanOut::peers),
              Map.entry("by-url", ByUrl::run),
              Map.entry("idle", Idle::run),
              Map.entry("live", Live::run),
              Map.entry("start", Start::run),
              Map.entry("points", Loading::points),
              Map.entry("project", Loading::project),
              Map.entry("coco", Loading::coco),
              Map.entry("check", Checking::run),
              Map.entry("save", Saving::run),
              Map.entry("cache", Loading::cache),
              Map.entry("growth", Growth::run)));

  private Main() {}

  public static void main(String[] names) throws Exception {
    if (names.length == 0 || !ALL.keySet().containsAll(List.of(names))) {
      System.err.println("Name one or more of: " + String.join(", ", ALL.keySet()));
      System.exit(2);
    }
    // Under the project, because a temporary folder may be in memory, where a sync costs nothing.
    Path folder =
        Files.createTempDirectory(Path.of("testing/benchmarks/target").toAbsolutePath(), "work");
    Runtime.getRuntime()
        .addShutdownHook(
            new Thread(
                () -> ProcessHandle.current().children().forEach(ProcessHandle::destroyForcibly)));
    int exit = 0;
    try {
      for (String name : names) {
        System.out.println("\n== " + name);
        requireNonNull(ALL.get(name)).run(Files.createTempDirectory(folder, name));
      }
    } catch (Exception e) {
      e.printStackTrace();
      exit = 1;
    }
    try (Stream<Path> files = Files.walk(folder)) {
      files.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
    }
    System.exit(exit);
  }
}
