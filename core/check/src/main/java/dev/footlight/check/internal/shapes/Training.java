package dev.footlight.check.internal.shapes;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** Fits a mixture by expectation and maximisation, starting from clusters. */
public final class Training {
  private static final int ROUNDS = 4;
  private static final int MOST_GROUPS = 8;
  private static final double LEAST_SHARE = 0.01;

  private final List<Sample> samples;
  private final Parallel parallel;

  /** For each fold, one for each group. */
  private List<List<Tally>> tallies = List.of();

  private Training(List<Sample> samples, Parallel parallel) {
    this.samples = samples;
    this.parallel = parallel;
  }

  /** For each fold, the mixture that was learnt without it. */
  public static List<Mixture> learn(List<Sample> samples, long seed, Parallel parallel) {
    List<Pose> poses = samples.stream().map(Sample::pose).toList();
    Training training = new Training(samples, parallel);
    training.start(Clusters.means(poses, groups(samples), new Random(seed), parallel));
    for (int round = 0; round < (groups(samples) == 1 ? ROUNDS / 2 : ROUNDS); round++) {
      training.improve();
    }
    return parallel.map(Sample.FOLDS, fold -> new Mixture(training.groupsWithout(fold)));
  }

  /** How many groups that many samples can tell apart. */
  public static int groups(List<Sample> samples) {
    long wanted = Math.round(Math.sqrt(samples.size()) / 4);
    int affordable = samples.size() / (2 * samples.get(0).pose().size());
    return (int) Math.max(1, Math.min(MOST_GROUPS, Math.min(wanted, affordable)));
  }

  private void start(List<double[]> references) {
    int[] nearest = new int[samples.size()];
    double[] errors = new double[samples.size()];
    List<Alignment> alignments = new ArrayList<>();
    for (int i = 0; i < nearest.length; i++) {
      Pose pose = samples.get(i).pose();
      nearest[i] = Clusters.nearest(references, pose);
      alignments.add(new Alignment(pose, references.get(nearest[i])));
      errors[i] =
          alignments.get(i).error(references.get(nearest[i]), Double.MAX_VALUE) / pose.labelled();
    }
    double far = 2 * Numbers.quantile(errors.clone(), 0.5) + 1e-9;
    List<Tally> first = references.stream().map(Tally::new).toList();
    for (int i = 0; i < nearest.length; i++) {
      parallel.checkCancelled();
      first.get(nearest[i]).add(alignments.get(i).places, 1, 1 / Math.max(1, errors[i] / far));
    }
    tallies = List.of(first);
  }

  private void improve() {
    List<Group> groups = groupsWithout(-1);
    tallies = parallel.map(Sample.FOLDS, fold -> tally(groups, fold));
  }

  private List<Tally> tally(List<Group> groups, int fold) {
    List<Tally> sums = groups.stream().map(group -> new Tally(group.reference)).toList();
    Mixture mixture = new Mixture(groups);
    for (Sample sample : samples) {
      if (sample.fold() == fold) {
        parallel.checkCancelled();
        add(mixture.match(sample.pose()), sums);
      }
    }
    return sums;
  }

  private static void add(Match match, List<Tally> sums) {
    for (int group = 0; group < sums.size(); group++) {
      Fit fit = match.fits[group];
      double share = Math.exp(fit.logLikelihood() - match.logLikelihood());
      if (share > LEAST_SHARE) {
        sums.get(group).add(fit, share);
      }
    }
  }

  private List<Group> groupsWithout(int leftOut) {
    List<Tally> sums = tallies.get(0).stream().map(tally -> new Tally(tally.reference)).toList();
    for (int fold : IntStream.range(0, tallies.size()).filter(f -> f != leftOut).toArray()) {
      for (int group = 0; group < sums.size(); group++) {
        sums.get(group).add(tallies.get(fold).get(group));
      }
    }
    return Shrinkage.groups(sums, parallel);
  }
}
