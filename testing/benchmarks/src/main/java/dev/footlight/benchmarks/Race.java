package dev.footlight.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Runs entrants in turn, round after round, and prints each figure's median and range. */
final class Race {
  /** One run, which gives a value for each column. */
  interface Entrant {
    double[] run() throws Exception;
  }

  private final List<String> columns;
  private final Map<String, Entrant> entrants = new LinkedHashMap<>();

  Race(String... columns) {
    this.columns = List.of(columns);
  }

  Race add(String name, Entrant entrant) {
    entrants.put(name, entrant);
    return this;
  }

  /** The first {@code warmUps} rounds do not count. */
  void run(int warmUps, int rounds) throws Exception {
    Map<String, List<double[]>> results = new LinkedHashMap<>();
    for (int round = -warmUps; round < Integer.getInteger("rounds", rounds); round++) {
      for (Map.Entry<String, Entrant> entrant : entrants.entrySet()) {
        double[] values = entrant.getValue().run();
        if (round >= 0) {
          results.computeIfAbsent(entrant.getKey(), name -> new ArrayList<>()).add(values);
        }
      }
    }
    System.out.println(
        "| | " + String.join(" | ", columns) + " |\n|---" + "|---".repeat(columns.size()) + "|");
    results.forEach((name, runs) -> System.out.println("| " + name + " | " + cells(runs) + " |"));
  }

  private String cells(List<double[]> runs) {
    return IntStream.range(0, columns.size())
        .mapToObj(
            column -> summary(runs.stream().mapToDouble(run -> run[column]).sorted().toArray()))
        .collect(Collectors.joining(" | "));
  }

  static void check(boolean holds, String otherwise) {
    if (!holds) {
      throw new IllegalStateException("The work was not done: " + otherwise);
    }
  }

  static double millisSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e6;
  }

  static void sleepUntil(long nanos) {
    while (System.nanoTime() < nanos) {
      LockSupport.parkNanos(nanos - System.nanoTime());
    }
  }

  private static String summary(double[] sorted) {
    if (Double.isNaN(sorted[0])) {
      return "not measured";
    }
    return figure(sorted[sorted.length / 2])
        + " ("
        + figure(sorted[0])
        + "–"
        + figure(sorted[sorted.length - 1])
        + ")";
  }

  private static String figure(double value) {
    return String.format(
        Locale.ROOT, value >= 100 ? "%,.0f" : value >= 10 ? "%.1f" : "%.2f", value);
  }
}
