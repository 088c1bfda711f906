package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Span;
import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.edit.Texts;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.NaturalOrder;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a save is to write, worked out without writing. */
final class Plan {
  final Texts texts = new Texts();
  final Map<Integer, FramePlan> frames = new TreeMap<>();
  private final Labels labels;
  private final List<SaveReport.Refused> outside = new ArrayList<>();
  private final Map<Path, Path> realPaths = new HashMap<>();

  Plan(Labels labels, List<Fix> fixes) throws IOException {
    this.labels = labels;
    fixes.stream()
        .collect(Collectors.groupingBy(Fix::index, TreeMap::new, Collectors.toList()))
        .forEach(this::add);
    Map<Path, List<Span>> parts = new HashMap<>();
    for (FramePlan plan : frames.values()) {
      parts
          .computeIfAbsent(plan.frame.origin().file(), unused -> new ArrayList<>())
          .addAll(plan.parts().toList());
    }
    for (Map.Entry<Path, List<Span>> file : parts.entrySet()) {
      texts.readParts(file.getKey(), file.getValue());
    }
    frames.values().forEach(FramePlan::settle);
    files().forEach(this::checkWritable);
    checkOverlaps();
  }

  private void add(int index, List<Fix> fixes) {
    if (index < 0 || index >= labels.size()) {
      String reason = "The dataset has " + labels.size() + " frames, counted from 0.";
      fixes.stream()
          .flatMap(fix -> fix.moves().stream())
          .forEach(
              move ->
                  outside.add(
                      new SaveReport.Refused(index, "", move.shape(), move.point(), reason)));
      return;
    }
    FrameRecord frame = labels.frame(index);
    texts.expect(frame.origin().file(), frame.origin().stamp());
    frames.put(index, new FramePlan(index, frame, fixes, texts));
  }

  private void checkWritable(Path file) {
    if (!SafeFiles.isWritable(file)) {
      refuse(
          (edited, point) -> filesOf(edited).anyMatch(file::equals),
          name(file) + " or its folder is read-only; allow writing, and save again.");
    }
  }

  /** Two frames may share a label file. Then the first that moves a point has its way. */
  private void checkOverlaps() {
    Map<List<Object>, Integer> owners = new HashMap<>();
    for (FramePlan plan : frames.values()) {
      if (plan.frame.origin().reread() != null) {
        plan.refuseWhile(
            (edited, point) ->
                owners.computeIfAbsent(sharedPoint(edited.change(), point), unused -> plan.index)
                    != plan.index,
            "Another frame has the same label file, and moves this point too.");
      }
    }
  }

  /** Names a point of a file that holds one frame. */
  List<Object> sharedPoint(Change change, int point) {
    return sharedPoint(change.file(), change.shape(), point);
  }

  List<Object> sharedPoint(Path file, int shape, int point) {
    return List.of(real(file), shape, point);
  }

  void refuse(BiPredicate<FramePlan.Edited, Integer> test, String reason) {
    frames.values().forEach(plan -> plan.refuseWhile(test, reason));
  }

  Stream<FramePlan.Edited> edited() {
    return frames.values().stream().flatMap(plan -> plan.edited.stream());
  }

  private Stream<Path> filesOf(FramePlan.Edited edited) {
    return edited.edits().splices().stream().map(splice -> real(splice.file())).distinct();
  }

  private List<Path> files() {
    return edited().flatMap(this::filesOf).distinct().toList();
  }

  /** By each file's real path, so that a link to it stays a link. */
  Map<Path, List<Splice>> splices() {
    return edited()
        .flatMap(edited -> edited.edits().splices().stream())
        .collect(
            Collectors.groupingBy(
                splice -> real(splice.file()), LinkedHashMap::new, Collectors.toList()));
  }

  /** Every cache that these files would make stale, whether or not it exists now. */
  List<Path> caches() {
    return edited().flatMap(edited -> edited.edits().stale().stream()).distinct().toList();
  }

  SaveReport report() {
    Map<String, Map<String, Integer>> files = new TreeMap<>(NaturalOrder::compare);
    for (FramePlan.Edited edited : edited().toList()) {
      for (Path file : edited.edits().splices().stream().map(Splice::file).distinct().toList()) {
        Map<String, Integer> counts =
            files.computeIfAbsent(
                FilePaths.relative(labels.folder(), file), unused -> new HashMap<>());
        edited.members().forEach(member -> counts.merge(member, 1, Integer::sum));
      }
    }
    Stream<String> caches =
        caches().stream()
            .filter(Files::isRegularFile)
            .map(
                cache ->
                    FilePaths.relative(labels.folder(), cache)
                        + " is removed, or training would use the old points.");
    return new SaveReport(
        edited().mapToInt(edited -> edited.members().size()).sum(),
        files.entrySet().stream()
            .map(file -> new SaveReport.Changed(file.getKey(), file.getValue()))
            .toList(),
        Stream.concat(frames.values().stream().flatMap(Plan::refusals), outside.stream()).toList(),
        Stream.concat(edited().flatMap(edited -> edited.edits().notes().stream()), caches)
            .distinct()
            .toList());
  }

  private static Stream<SaveReport.Refused> refusals(FramePlan plan) {
    return plan.refused.entrySet().stream()
        .map(
            one ->
                new SaveReport.Refused(
                    plan.index,
                    plan.frame.path(),
                    one.getKey().shape(),
                    one.getKey().point(),
                    one.getValue()));
  }

  Path real(Path file) {
    return realPaths.computeIfAbsent(file, FilePaths::real);
  }

  String name(Path file) {
    return FilePaths.relative(real(labels.folder()), real(file));
  }
}
