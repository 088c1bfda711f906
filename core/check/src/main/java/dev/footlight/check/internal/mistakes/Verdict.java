package dev.footlight.check.internal.mistakes;

import static dev.footlight.check.internal.shapes.Numbers.logSum;
import static java.util.Comparator.comparingDouble;

import dev.footlight.model.Suspect;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;

/** The log odds of all mistakes in one shape, and the likeliest of each kind. */
public final class Verdict {
  /** The claim is put into words only if it is needed. */
  private record Candidate(double logOdds, Supplier<Claim> claim) {}

  private final Map<Suspect.Kind, Candidate> candidates = new LinkedHashMap<>();
  private double score = Double.NEGATIVE_INFINITY;

  void add(Suspect.Kind kind, double logOdds, Supplier<Claim> claim) {
    add(logOdds);
    Candidate best = candidates.get(kind);
    if (best == null || logOdds > best.logOdds) {
      candidates.put(kind, new Candidate(logOdds, claim));
    }
  }

  /** For a mistake that names nothing. */
  void add(double logOdds) {
    score = logSum(score, logOdds);
  }

  public boolean isEmpty() {
    return candidates.isEmpty();
  }

  public double score() {
    return score;
  }

  public Claim likeliest() {
    return Collections.max(candidates.values(), comparingDouble(Candidate::logOdds)).claim.get();
  }

  /** One for each kind that has those log odds by itself, the likeliest first. */
  public List<Claim> claims(double leastLogOdds) {
    return candidates.values().stream()
        .filter(candidate -> candidate.logOdds >= leastLogOdds)
        .sorted(comparingDouble(candidate -> -candidate.logOdds))
        .map(candidate -> candidate.claim.get())
        .toList();
  }
}
