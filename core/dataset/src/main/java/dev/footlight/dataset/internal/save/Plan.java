package dev.footlight.dataset.internal.save;

import dev.footlight.dataset.internal.edit.Change;
import dev.footlight.dataset.internal.edit.Span;
import dev.footlight.dataset.internal.edit.Splice;
import dev.footlight.dataset.internal.edit.Texts;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.NaturalOrder;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.model.Fix;
import dev.footlight.model.SaveReport;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What a save is to write, worked out without writing. */
final class Plan {
  final Map<Integer, FramePlan> frames = new TreeMap<>();
  private final Texts texts = new Texts();
  private final Labels labels;
  private final List<String> firstNotes;
  private final List<SaveReport.Refused> outside = new ArrayList<>();
  private final Map<Path, Path> realPaths = new HashMap<>();

  Plan(Labels labels, List<Fix> fixes, List<String> firstNotes) throws IOException {
    this.labels = labels;
    this.firstNotes = firstNotes;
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
    checkWritable();
    checkOverlaps();
  }

  private void add(int index, List<Fix> fixes) {
    if (index < 0 || index >= labels.size()) {
      String reason = "The dataset has " + labels.size() + " frames, counted from 0.";
      leaveOut(index, "", fixes, reason);
      return;
    }
    FrameRecord frame = labels.frame(index);
    Path file = frame.origin().file();
    if (isStale(frame)) {
      String reason =
          "Conflict: " + name(file) + " was changed elsewhere, and no longer has this frame.";
      leaveOut(index, frame.path(), fixes, reason);
      return;
    }
    texts.expect(file, frame.origin().stamp());
    frames.put(index, new FramePlan(index, frame, fixes, texts));
  }

  /** An open dataset keeps a frame that has left its file, with places that no longer hold. */
  static boolean isStale(FrameRecord frame) {
    return !Stamp.of(frame.origin().file()).equals(frame.origin().stamp());
  }

  private void leaveOut(int index, String path, List<Fix> fixes, String reason) {
    fixes.stream()
        .flatMap(fix -> fix.moves().stream())
        .map(move -> new SaveReport.Refused(index, path, move.shape(), move.point(), "", reason))
        .distinct()
        .forEach(outside::add);
  }

  private void checkWritable() {
    Map<Path, Boolean> known = new HashMap<>();
    for (FramePlan plan : frames.values()) {
      for (Path file : plan.edited.stream().flatMap(this::touched).distinct().toList()) {
        if (!known.computeIfAbsent(file, SafeFiles::isWritable)) {
          refuseReadOnly(plan, file);
        }
      }
    }
  }

  private void refuseReadOnly(FramePlan plan, Path file) {
    plan.refuseWhile(
        (edited, point) -> touched(edited).anyMatch(file::equals),
        name(file) + " or its folder is read-only; allow writing, and save again.");
  }

  /** The files that it replaces or removes. */
  private Stream<Path> touched(FramePlan.Edited edited) {
    return Stream.concat(
        filesOf(edited).map(this::real),
        edited.edits().stale().stream().filter(Files::isRegularFile));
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

  private static Stream<Path> filesOf(FramePlan.Edited edited) {
    return edited.edits().splices().stream().map(Splice::file).distinct();
  }

  /** A file to be written that is no longer as it was read. */
  Optional<Path> anyChanged() {
    return edited().flatMap(Plan::filesOf).distinct().filter(texts::hasChanged).findFirst();
  }

  long fixesKept() {
    return frames.values().stream().mapToLong(FramePlan::fixesKept).sum();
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
      for (Path file : filesOf(edited).toList()) {
        Map<String, Integer> counts =
            files.computeIfAbsent(
                FilePaths.relative(labels.folder(), file), unused -> new HashMap<>());
        edited.members().forEach(member -> counts.merge(member, 1, Integer::sum));
      }
    }
    return new SaveReport(
        edited()
            .flatMap(edited -> edited.members().stream())
            .collect(Collectors.toMap(member -> member, member -> 1, Integer::sum)),
        files.entrySet().stream()
            .map(file -> new SaveReport.Changed(file.getKey(), file.getValue()))
            .toList(),
        Stream.concat(frames.values().stream().flatMap(FramePlan::refusals), outside.stream())
            .toList(),
        notes());
  }

  private List<String> notes() {
    Set<String> notes = new LinkedHashSet<>(firstNotes);
    edited().forEach(edited -> notes.addAll(edited.edits().notes()));
    caches().stream()
        .filter(Files::isRegularFile)
        .map(cache -> FilePaths.relative(labels.folder(), cache))
        .forEach(cache -> notes.add(cache + " is removed, or training would use the old points."));
    return List.copyOf(notes);
  }

  Path real(Path file) {
    return realPaths.computeIfAbsent(file, FilePaths::real);
  }

  String name(Path file) {
    return FilePaths.relative(real(labels.folder()), real(file));
  }
}
