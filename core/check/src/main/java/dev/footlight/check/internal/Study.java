package dev.footlight.check.internal;

import dev.footlight.check.internal.evidence.Effort;
import dev.footlight.check.internal.evidence.Knowledge;
import dev.footlight.check.internal.shapes.Parallel;
import dev.footlight.check.internal.shapes.Pose;
import dev.footlight.check.internal.shapes.Sample;
import dev.footlight.check.internal.video.Still;
import dev.footlight.check.internal.video.Timeline;
import dev.footlight.model.Dataset;
import dev.footlight.model.internal.Sides;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;

/** Learns one kind of object, or says why it cannot be checked. */
final class Study {
  private static final int MOST_SAMPLES = 3000;
  private static final int FEWEST_OF_MANY = 500;

  /** Learning costs the square of the points, so larger shapes are learnt from fewer. */
  private static final int MOST_SAMPLED_POINTS = 200_000;

  /** There is no knowledge if the shapes cannot be checked. */
  record Result(Optional<Knowledge> knowledge, Optional<String> note) {}

  private final Species species;
  private final int points;

  Study(Species species) {
    this.species = species;
    points = species.layout().points();
  }

  /** Shapes go to the folds by chance, since a dataset's order may have a rhythm. */
  static int fold(Entry entry) {
    long mixed = (entry.index() + 1) * 0x9E3779B97F4A7C15L;
    mixed = (mixed ^ mixed >>> 31) * 0xBF58476D1CE4E5B9L;
    return (int) ((mixed >>> 33) + entry.place() & Integer.MAX_VALUE) % Sample.FOLDS;
  }

  Result learn(Dataset dataset, Parallel parallel) {
    if (points > Pose.MOST_POINTS) {
      return refusal("shapes of more than " + Pose.MOST_POINTS + " points are too large");
    }
    if (species.entries().size() < Species.FEWEST_SHAPES) {
      return refusal("too few to learn from; it takes " + Species.FEWEST_SHAPES + " of a kind");
    }
    List<Sample> samples = samples();
    if (samples.size() < Species.FEWEST_SHAPES) {
      return refusal("too few have enough labelled points, in different places");
    }
    boolean hasShape = points >= Knowledge.FEWEST_POINTS;
    Knowledge knowledge =
        new Knowledge(
            hasShape ? samples : List.of(),
            Sides.mirrorOrder(species.entries().get(0).shape(), dataset.mirrorOrder()),
            new Timeline(stills(dataset), points),
            Effort.forShapes(species.entries().size()),
            parallel);
    if (!hasShape) {
      return new Result(
          Optional.of(knowledge),
          Optional.of(
              species.title()
                  + ": two points have no shape to learn, so only duplicates and jumps in a video"
                  + " are looked for."));
    }
    return knowledge.isShapeless()
        ? refusal("they have too little in common")
        : new Result(Optional.of(knowledge), Optional.empty());
  }

  private Result refusal(String why) {
    return new Result(
        Optional.empty(), Optional.of(species.title() + " not checked: " + why + "."));
  }

  private List<Sample> samples() {
    List<Entry> shuffled = new ArrayList<>(species.entries());
    Collections.shuffle(shuffled, new Random(0));
    return shuffled.stream()
        .map(entry -> new Sample(Pose.of(entry.shape()), fold(entry)))
        .filter(sample -> sample.pose().labelled() >= Math.min(points, 4))
        .filter(sample -> !sample.pose().isCollapsed())
        .limit(Math.min(MOST_SAMPLES, Math.max(FEWEST_OF_MANY, MOST_SAMPLED_POINTS / points)))
        .toList();
  }

  private List<Still> stills(Dataset dataset) {
    List<Still> stills = new ArrayList<>();
    Species.grouped(species.entries(), Entry::index)
        .forEach((index, own) -> stills.add(still(dataset, index, own)));
    return stills;
  }

  private static Still still(Dataset dataset, int index, List<Entry> own) {
    return new Still(index, dataset.path(index), own.stream().map(Entry::shape).toList());
  }
}
