package dev.footlight.model.internal;

import dev.footlight.model.Limits;
import dev.footlight.model.Step;
import dev.footlight.model.StepPage;
import dev.footlight.model.Suspect;
import dev.footlight.model.SuspectPage;
import java.util.List;
import java.util.stream.IntStream;

/** How long lists are cut into pages. A page ends early if its items are large. */
public final class Pages {
  private static final int MOST_PARTS = 50_000;

  private Pages() {}

  /** How many items of these sizes, from the first, make a page. One always fits. */
  public static int fitting(IntStream sizes, int limit) {
    int count = 0;
    long parts = 0;
    for (int size : sizes.limit(Math.min(limit, Limits.PAGE_MESSAGES)).toArray()) {
      parts += size;
      if (count > 0 && parts > MOST_PARTS) {
        break;
      }
      count++;
    }
    return count;
  }

  /** The page that begins after that many of all the suspects. */
  public static SuspectPage of(SuspectPage all, int after, int limit) {
    List<Suspect> rest = rest(all.suspects(), after);
    int count = fitting(rest.stream().mapToInt(suspect -> suspect.points().size()), limit);
    return new SuspectPage(rest.subList(0, count), count < rest.size(), all.notes());
  }

  /** The page that begins after that many of all a source's steps. */
  public static StepPage of(List<Step> all, long after, int limit) {
    List<Step> rest = rest(all, after);
    int count = fitting(rest.stream().mapToInt(StepRules::size), limit);
    return new StepPage(rest.subList(0, count), count < rest.size());
  }

  private static <T> List<T> rest(List<T> all, long after) {
    return all.subList((int) Math.min(after, all.size()), all.size());
  }
}
