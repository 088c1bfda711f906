package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.footlight.dataset.DatasetReader;
import dev.footlight.model.Dataset;
import dev.footlight.model.Shape;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.StringJoiner;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** Saving into a large file against only reading it, as whole processes with a heap of 512 MB. */
public final class Saving {
  private static final int FIXES = 1000;
  private static final String FIX =
      "{\"index\":%s,\"moves\":[{\"shape\":%s,\"point\":%s,\"from\":[%s,%s],\"to\":[%s,%s]}]}";

  private final Path file;
  private final Path fixes;
  private final Path data;
  private double[] inspected = {};
  private double[] saved = {};

  private Saving(Path folder) throws Exception {
    file =
        Generated.coco(
            Files.createDirectory(folder.resolve("set")).resolve("people.json"), 150_000);
    fixes = fixes(file, folder.resolve("fixes.json"));
    data = folder.resolve("data");
  }

  /** 1,000 fixes, spread evenly over the dataset. */
  public static Path fixes(Path dataset, Path file) throws Exception {
    Dataset frames = DatasetReader.create().open(dataset);
    StringJoiner json = new StringJoiner(",", "{\"fixes\":[", "]}");
    for (int i = 0; i < FIXES; i++) {
      int index = i * (frames.size() / FIXES);
      int place = i % frames.shapes(index).size();
      Shape shape = frames.shapes(index).get(place);
      int point = i % shape.size();
      json.add(
          FIX.formatted(
              index,
              place,
              point,
              shape.x(point),
              shape.y(point),
              shape.x(point) + 1.25,
              shape.y(point) + 2));
    }
    return Files.writeString(file, json.toString());
  }

  static void run(Path folder) throws Exception {
    Saving saving = new Saving(folder);
    // The generated file must not be on its way to the disk meanwhile.
    new Program(List.of("sync")).process.waitFor();
    new Race("ms", "CPU ms")
        .add("footlight inspect", saving::inspect)
        .add("footlight save", saving::save)
        .add("footlight save --undo", saving::undo)
        .add("save / inspect, in each round", saving::ratios)
        .run(1, 5);
  }

  private double[] inspect() throws Exception {
    inspected = whole("150,000 shapes", "inspect", file);
    return inspected;
  }

  private double[] save() throws Exception {
    saved = whole("Saved 1,000 points", "save", file, fixes, "--data", data);
    return saved;
  }

  private double[] undo() throws Exception {
    return whole("Put back 1 file", "save", file, "--undo", "--data", data);
  }

  private double[] ratios() {
    return new double[] {saved[0] / inspected[0], saved[1] / inspected[1]};
  }

  private static double[] whole(String expected, Object... arguments) throws Exception {
    Stream<String> launcher =
        Stream.of("env", "JAVA_OPTS=-Xmx512m", Program.HOME + "/bin/footlight");
    long start = System.nanoTime();
    try (Program program = new Program(Stream.concat(launcher, Stream.of(arguments)).toList())) {
      CompletableFuture<String> output = CompletableFuture.supplyAsync(program::rest);
      Duration cpu = Duration.ZERO;
      while (!program.process.waitFor(10, MILLISECONDS)) {
        cpu = program.process.info().totalCpuDuration().orElse(cpu);
      }
      double millis = Race.millisSince(start);
      Race.check(output.get().contains(expected), "it did not say " + expected);
      return new double[] {millis, (double) cpu.toMillis()};
    }
  }
}
