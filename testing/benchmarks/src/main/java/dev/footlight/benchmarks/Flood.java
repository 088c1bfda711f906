package dev.footlight.benchmarks;

import java.nio.file.Path;

/** Items from a worker into a list in a real window. Each run has a process of its own. */
final class Flood {
  private Flood() {}

  static void throughput(Path folder) throws Exception {
    race(new Race("ms", "Most items waiting"), "throughput", 3);
  }

  static void input(Path folder) throws Exception {
    race(new Race("Click to handler p99, ms", "Items a second"), "input", 3);
  }

  private static void race(Race race, String mode, int rounds) throws Exception {
    for (FloodWindow.Way way : FloodWindow.Way.values()) {
      race.add(
          way.title,
          () -> {
            try (Program window = Program.java(FloodWindow.class, way, mode)) {
              return window.numbers();
            }
          });
    }
    race.run(0, rounds);
  }
}
