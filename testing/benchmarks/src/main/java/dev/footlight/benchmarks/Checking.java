package dev.footlight.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Checking a large dataset against only reading it, as whole processes with a heap of 512 MB. */
final class Checking {
  private static final int PEOPLE = 150_000;
  private static final Pattern COUNT = Pattern.compile("([\\d,]+) (?:shapes|suspects)");

  private Checking() {}

  static void run(Path folder) throws Exception {
    Path large = people(folder.resolve("large"), PEOPLE);
    Path small = people(folder.resolve("small"), PEOPLE / 10);
    // One person in 100 has a point out of place, and most of those must be found.
    new Race("ms")
        .add("footlight inspect, 150,000 people", () -> whole("inspect", large, PEOPLE))
        .add("footlight check, 150,000 people", () -> whole("check", large, PEOPLE / 200))
        .add("footlight check, 15,000 people", () -> whole("check", small, PEOPLE / 2000))
        .run(1, 5);
  }

  private static Path people(Path folder, int count) throws Exception {
    Path file = Files.createDirectory(folder).resolve("people.json");
    return Generated.coco(file, count, Walkers.NAMES, Walkers::next);
  }

  private static double[] whole(String command, Path file, int leastCount) throws Exception {
    long start = System.nanoTime();
    String launcher = Program.HOME + "/bin/footlight";
    try (Program program =
        new Program(List.of("env", "JAVA_OPTS=-Xmx512m", launcher, command, file))) {
      String output = program.rest();
      double millis = Race.millisSince(start);
      Matcher count = COUNT.matcher(output);
      Race.check(
          count.find() && Integer.parseInt(count.group(1).replace(",", "")) >= leastCount,
          command + " counted too few");
      return new double[] {millis};
    }
  }
}
