package dev.footlight.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a save changes, and what it cannot.
 *
 * @param byMember how many points each member moved last; one that is kept in two files counts once
 * @param files each label file that changes
 * @param refused each point whose fix is not saved
 * @param notes what else is done, or must be done before the fixes reach training
 */
public record SaveReport(
    Map<String, Integer> byMember, List<Changed> files, List<Refused> refused, List<String> notes) {
  /** Copies the lists, and the map in the order of the names. */
  public SaveReport {
    byMember = Collections.unmodifiableMap(new TreeMap<>(byMember));
    files = List.copyOf(files);
    refused = List.copyOf(refused);
    notes = List.copyOf(notes);
  }

  /** How many points change. */
  public int points() {
    return sum(byMember);
  }

  private static int sum(Map<String, Integer> counts) {
    return counts.values().stream().mapToInt(Integer::intValue).sum();
  }

  /**
   * One file.
   *
   * @param file its path from the dataset's folder
   * @param byMember how many of its points each member moved last; the name may be empty
   */
  public record Changed(String file, Map<String, Integer> byMember) {
    /** Copies the map, in the order of the names. */
    public Changed {
      byMember = Collections.unmodifiableMap(new TreeMap<>(byMember));
    }

    /** How many of its points change. */
    public int points() {
      return sum(byMember);
    }
  }

  /**
   * One point that stays as the file has it.
   *
   * @param path its frame's path
   * @param name the point's name, or empty
   * @param reason one sentence
   */
  public record Refused(int index, String path, int shape, int point, String name, String reason) {}
}
