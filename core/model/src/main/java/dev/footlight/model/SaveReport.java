package dev.footlight.model;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * What a save changes, and what it cannot.
 *
 * @param points how many points change; one that is kept in two files counts once
 * @param files each label file that changes
 * @param refused each point whose fix is not saved
 * @param notes what else is done, or must be done before the fixes reach training
 */
public record SaveReport(
    int points, List<Changed> files, List<Refused> refused, List<String> notes) {
  /** Copies the lists. */
  public SaveReport {
    files = List.copyOf(files);
    refused = List.copyOf(refused);
    notes = List.copyOf(notes);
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
      return byMember.values().stream().mapToInt(Integer::intValue).sum();
    }
  }

  /**
   * One point that stays as the file has it.
   *
   * @param path its frame's path
   * @param reason one sentence
   */
  public record Refused(int index, String path, int shape, int point, String reason) {}
}
