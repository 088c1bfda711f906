package dev.footlight.check.internal;

import dev.footlight.check.internal.mistakes.Claim;
import dev.footlight.check.internal.mistakes.Odd;
import dev.footlight.model.Suspect;
import java.util.List;
import java.util.Optional;

/**
 * Says what is wrong with a suspect, by trying fixes and looking again. The likeliest mistake may
 * be only half the truth, and one mistake can hide another.
 */
final class Diagnosis {
  /** A shape that needs more fixes than this is simply odd. */
  private static final int MOST_FIXES = 4;

  /**
   * The log odds at which a further mistake joins the fix. Nobody asked about it, so it is high.
   */
  private static final double SURE = 4;

  /** By how much a less likely fix must leave the shape more usual, to be taken. */
  private static final double CLEARLY = 3;

  private static final double STILL_ODD = 2;

  private record Attempt(Claim fix, Trial mended) {}

  private Diagnosis() {}

  static Claim of(Trial trial) {
    Claim likeliest = trial.verdict.likeliest();
    if (!likeliest.hasFix()) {
      return likeliest;
    }
    Attempt attempt = bestFix(trial, likeliest);
    for (int fixes = 1; fixes < MOST_FIXES; fixes++) {
      List<Claim> further = attempt.mended.verdict.claims(SURE);
      if (further.isEmpty() || !further.get(0).hasFix()) {
        break;
      }
      Attempt next = bestFix(attempt.mended, further.get(0));
      if (next.fix.overlaps(attempt.fix)) {
        attempt =
            endsARun(next.fix, attempt.fix)
                ? new Attempt(attempt.fix.amendedBy(next.fix), next.mended)
                : attempt;
        break;
      }
      attempt = new Attempt(attempt.fix.and(next.fix), next.mended);
    }
    return attempt.mended.oddness > STILL_ODD ? Odd.claim(trial.subject) : attempt.fix;
  }

  /** The likeliest, unless it leaves a suspect and another leaves clearly less. */
  private static Attempt bestFix(Trial trial, Claim likeliest) {
    Optional<Attempt> swap =
        likeliest.kind().equals(Suspect.Kind.MOVED)
            ? cleanSwap(trial, likeliest)
            : Optional.empty();
    if (swap.isPresent()) {
      return swap.get();
    }
    Attempt best = new Attempt(likeliest, trial.after(likeliest));
    for (Claim claim : trial.verdict.claims(Suspect.POSSIBLE)) {
      if (best.mended.verdict.score() >= Suspect.POSSIBLE
          && claim.hasFix()
          && !claim.equals(likeliest)) {
        Attempt other = new Attempt(claim, trial.after(claim));
        best = other.mended.oddness < best.mended.oddness - CLEARLY ? other : best;
      }
    }
    return best;
  }

  /** Among few points a move can mend anything. That a swap does too is no coincidence. */
  private static Optional<Attempt> cleanSwap(Trial trial, Claim move) {
    return trial.verdict.claims(SURE).stream()
        .filter(claim -> claim.kind().equals(Suspect.Kind.SWAPPED) && claim.overlaps(move))
        .map(claim -> new Attempt(claim, trial.after(claim)))
        .filter(attempt -> attempt.mended.verdict.score() < Suspect.POSSIBLE)
        .findFirst();
  }

  /** Where one spot was clicked twice, the shift leaves the skipped point still to be placed. */
  private static boolean endsARun(Claim further, Claim first) {
    return first.kind().equals(Suspect.Kind.SHIFTED) && further.kind().equals(Suspect.Kind.MOVED);
  }
}
