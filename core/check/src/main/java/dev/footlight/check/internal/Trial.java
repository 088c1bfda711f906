package dev.footlight.check.internal;

import dev.footlight.check.internal.evidence.Evidence;
import dev.footlight.check.internal.evidence.Knowledge;
import dev.footlight.check.internal.mistakes.Claim;
import dev.footlight.check.internal.mistakes.Mistakes;
import dev.footlight.check.internal.mistakes.Subject;
import dev.footlight.check.internal.mistakes.Verdict;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.model.Dataset;
import dev.footlight.model.Suspect;
import java.util.Optional;

/** One shape, judged. */
final class Trial {
  /** A shape that scores less at a glance gets no closer look. */
  private static final double CLEAR = -3;

  private final Entry entry;
  private final Knowledge knowledge;
  final Subject subject;
  final Verdict verdict;
  final double oddness;
  private final double middleX;

  Trial(Entry entry, Knowledge knowledge, Evidence.Look firstLook) {
    this.entry = entry;
    this.knowledge = knowledge;
    Pose pose = Pose.of(entry.shape());
    Weighed last = weigh(pose, firstLook);
    if (firstLook == Evidence.Look.GLANCE && last.verdict.score() >= CLEAR) {
      last = weigh(pose, Evidence.Look.CLOSE);
    }
    subject = last.subject;
    verdict = last.verdict;
    oddness = last.oddness;
    middleX = pose.toPixelX(0);
  }

  private record Weighed(Subject subject, Verdict verdict, double oddness) {}

  private Weighed weigh(Pose pose, Evidence.Look look) {
    Evidence evidence = new Evidence(knowledge, pose, entry.index(), Study.fold(entry), look);
    Subject seen = new Subject(entry.shape(), pose, evidence);
    return new Weighed(seen, Mistakes.weigh(seen, evidence), evidence.scrambledGain());
  }

  double middleX() {
    return middleX;
  }

  /** Weighs the mistakes that this shape may have made with another of its frame. */
  void confront(Trial other) {
    int place = other.entry.place();
    Mistakes.weigh(
        subject, new Mistakes.Mate(other.subject, place, place < entry.place()), verdict);
  }

  /** Empty if it scores less than that, or cannot be judged. */
  Optional<Suspect> suspect(double leastScore, Dataset dataset) {
    double score = Math.rint(verdict.score() * 1000) / 1000 + 0.0;
    if (verdict.isEmpty() || score < leastScore) {
      return Optional.empty();
    }
    Claim claim = score < Suspect.POSSIBLE ? verdict.likeliest() : Diagnosis.of(this);
    return Optional.of(
        new Suspect(
            entry.index(),
            dataset.name(entry.index()),
            entry.place(),
            score,
            claim.kind(),
            claim.reason(),
            claim.points()));
  }

  /** The same shape, with that fix made. */
  Trial after(Claim fix) {
    return new Trial(
        new Entry(entry.index(), entry.place(), fix.appliedTo(entry.shape())),
        knowledge,
        Evidence.Look.CLOSE);
  }
}
