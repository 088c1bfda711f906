package dev.footlight.check.internal;

import static java.util.Comparator.comparingDouble;
import static java.util.Comparator.comparingInt;

import dev.footlight.check.internal.evidence.Knowledge;
import dev.footlight.model.Dataset;
import dev.footlight.model.Shape;
import dev.footlight.model.Suspect;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One check of one dataset. */
public final class Inspection {
  private static final int MOST_NOTES = 10;

  /** About how many points one task judges. */
  private static final int TASK_POINTS = 2000;

  /** In a crowd, a shape is held against this many on either side, so that cost stays linear. */
  private static final int MOST_MATES = 100;

  private record Case(Entry entry, Knowledge knowledge) {}

  private final Dataset dataset;
  private final Workers workers;
  private final List<String> notes = new ArrayList<>();

  public Inspection(Dataset dataset, Workers workers) {
    this.dataset = dataset;
    this.workers = workers;
  }

  /** Worst first. */
  public List<Suspect> suspects(double leastScore) {
    List<Entry> entries = entries();
    if (entries.isEmpty()) {
      notes.add("Nothing was checked: no shape has two labelled points.");
    }
    // Learning takes a sample, so its part of the time shrinks as a dataset grows.
    double learning = 0.8 * Math.min(1, Math.sqrt(10_000.0 / Math.max(1, entries.size())));
    List<Suspect> suspects = new ArrayList<>();
    for (List<Species> related : Species.grouped(Species.of(entries), Species::layout).values()) {
      List<Case> cases = learn(related, learning / entries.size());
      List<List<Case>> tasks = tasks(cases);
      double share = (1 - learning) / entries.size();
      workers
          .map(tasks.size(), i -> judge(tasks.get(i), leastScore, share))
          .forEach(suspects::addAll);
    }
    suspects.sort(
        comparingDouble((Suspect suspect) -> -suspect.score())
            .thenComparingInt(Suspect::index)
            .thenComparingInt(Suspect::shape));
    workers.finish();
    return suspects;
  }

  public List<String> notes() {
    if (notes.size() <= MOST_NOTES) {
      return notes;
    }
    String rest = "The like holds for " + (notes.size() - MOST_NOTES + 1) + " more kinds of shape.";
    return Stream.concat(notes.stream().limit(MOST_NOTES - 1), Stream.of(rest)).toList();
  }

  private List<Entry> entries() {
    List<Entry> entries = new ArrayList<>();
    for (int index = 0; index < dataset.size(); index++) {
      workers.checkCancelled();
      List<Shape> shapes = dataset.shapes(index);
      for (int place = 0; place < shapes.size(); place++) {
        if (!dataset.isIgnored(index, place) && hasTwoPoints(shapes.get(place))) {
          entries.add(new Entry(index, place, shapes.get(place)));
        }
      }
    }
    return entries;
  }

  private static boolean hasTwoPoints(Shape shape) {
    return IntStream.range(0, shape.size()).filter(shape::isLabelled).limit(2).count() == 2;
  }

  /** The shapes that can be judged, in the order of their frames. */
  private List<Case> learn(List<Species> related, double shareOfEach) {
    List<Case> cases = new ArrayList<>();
    for (Species species : related) {
      Study.Result result = new Study(species).learn(dataset, workers);
      result.note().ifPresent(notes::add);
      result.knowledge().ifPresent(knowledge -> cases.addAll(cases(species, knowledge)));
      workers.advance(shareOfEach * species.entries().size());
    }
    cases.sort(comparingInt(each -> each.entry.index()));
    return cases;
  }

  private static List<Case> cases(Species species, Knowledge knowledge) {
    return species.entries().stream().map(entry -> new Case(entry, knowledge)).toList();
  }

  /** Cuts between frames. */
  private static List<List<Case>> tasks(List<Case> cases) {
    List<List<Case>> tasks = new ArrayList<>();
    int start = 0;
    for (int end = 1; end <= cases.size(); end++) {
      Entry last = cases.get(end - 1).entry;
      boolean isFull = (end - start) * (long) last.shape().size() >= TASK_POINTS;
      if (end == cases.size() || (isFull && cases.get(end).entry.index() != last.index())) {
        tasks.add(cases.subList(start, end));
        start = end;
      }
    }
    return tasks;
  }

  private List<Suspect> judge(List<Case> cases, double leastScore, double shareOfEach) {
    List<Suspect> suspects = new ArrayList<>();
    for (List<Case> frame : Species.grouped(cases, each -> each.entry.index()).values()) {
      List<Trial> trials = new ArrayList<>();
      for (Case each : frame) {
        workers.checkCancelled();
        trials.add(new Trial(each.entry, each.knowledge, each.knowledge.firstLook()));
      }
      confront(trials);
      trials.forEach(trial -> trial.suspect(leastScore, dataset).ifPresent(suspects::add));
    }
    workers.advance(shareOfEach * cases.size());
    return suspects;
  }

  private void confront(List<Trial> trials) {
    trials.sort(comparingDouble(Trial::middleX));
    for (int a = 0; a < trials.size(); a++) {
      workers.checkCancelled();
      for (int b = Math.max(0, a - MOST_MATES); b < a; b++) {
        trials.get(a).confront(trials.get(b));
        trials.get(b).confront(trials.get(a));
      }
    }
  }
}
