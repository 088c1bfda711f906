package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import com.sun.management.HotSpotDiagnosticMXBean;
import dev.footlight.dataset.CacheRace;
import dev.footlight.dataset.DatasetReader;
import dev.footlight.dataset.FileDataset;
import dev.footlight.model.DatasetException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;

/** Opening datasets. Their files are in the system's cache. */
final class Loading {
  private Loading() {}

  static void points(Path folder) throws Exception {
    Path small = Generated.points(folder.resolve("a/small"), 10_000);
    Path large = Generated.points(folder.resolve("b/large"), 100_000);
    // The generated files must not be on their way to the disk meanwhile.
    new Program(List.of("sync")).process.waitFor();
    // A heap that shrank between runs would charge the next one for fresh pages.
    ManagementFactory.getPlatformMXBean(HotSpotDiagnosticMXBean.class)
        .setVMOption("MaxHeapFreeRatio", "100");
    new Race("ms")
        .add(
            "10,000 files, one thread",
            () -> open(DatasetReader.create().withThreads(1), small, 10_000))
        .add("10,000 files", () -> open(DatasetReader.create(), small, 10_000))
        .add("100,000 files", () -> open(DatasetReader.create(), large, 100_000))
        .run(3, 7);
  }

  static void project(Path folder) throws Exception {
    Path table = Generated.project(folder.resolve("one"), 1, 2_000);
    Generated.project(folder.resolve("many"), 100, 20);
    new Race("ms")
        .add("One table of 2,000 frames", () -> open(DatasetReader.create(), table, 2_000))
        .add(
            "100 videos of 20 frames",
            () -> open(DatasetReader.create(), folder.resolve("many"), 2_000))
        .run(10, 15);
  }

  private static double[] open(DatasetReader reader, Path folder, int frames)
      throws DatasetException {
    System.gc();
    long start = System.nanoTime();
    FileDataset dataset = reader.open(folder);
    double millis = Race.millisSince(start);
    Race.check(
        dataset.size() == frames
            && dataset.problems().isEmpty()
            && dataset.outline(frames - 1).width() == 64,
        "frames are missing");
    return new double[] {millis};
  }

  /** Whole processes, from start to end. */
  static void coco(Path folder) throws Exception {
    Path file =
        Generated.coco(
            Files.createDirectory(folder.resolve("set")).resolve("people.json"), 150_000);
    new Race("ms", "Peak resident MB")
        .add("footlight inspect", () -> whole(() -> Program.footlight("inspect", file), "150,000"))
        .add("Python's json.load", () -> whole(() -> python(file), "150000"))
        .run(1, 5);
  }

  private static Program python(Path file) throws Exception {
    String script =
        "import json, os, sys; print(len(json.load(open(sys.argv[1]))['annotations']), flush=True);"
            + " os._exit(0)";
    return new Program(List.of("python3", "-c", script, file));
  }

  private static double[] whole(Callable<Program> starter, String expected) throws Exception {
    long start = System.nanoTime();
    try (Program program = starter.call()) {
      CompletableFuture<String> output = CompletableFuture.supplyAsync(program::rest);
      double peak = 0;
      while (!program.process.waitFor(10, MILLISECONDS)) {
        peak = Math.max(peak, program.kilobytes("VmHWM"));
      }
      double millis = Race.millisSince(start);
      Race.check(output.get().contains(expected), "people are missing");
      return new double[] {millis, peak / 1024};
    }
  }

  static void cache(Path folder) throws Exception {
    CacheRace caches = new CacheRace(folder);
    new Race("Thousands of requests a second", "Read p99.9, µs")
        .add("Footlight", caches::ours)
        .add("Read-write lock", caches::locked)
        .run(2, 5);
  }
}
