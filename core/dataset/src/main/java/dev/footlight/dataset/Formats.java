package dev.footlight.dataset;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.coco.CocoFormat;
import dev.footlight.dataset.internal.cootes.CootesFormat;
import dev.footlight.dataset.internal.cvat.CvatFormat;
import dev.footlight.dataset.internal.deeplabcut.DeepLabCutFormat;
import dev.footlight.dataset.internal.deeplabcut.ProjectFormat;
import dev.footlight.dataset.internal.dlib.DlibFormat;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Owner;
import dev.footlight.dataset.internal.imm.ImmFormat;
import dev.footlight.dataset.internal.labelme.LabelMeFormat;
import dev.footlight.dataset.internal.pts.PtsFormat;
import dev.footlight.dataset.internal.tps.TpsFormat;
import dev.footlight.dataset.internal.yolo.YoloFormat;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** Every format that Footlight reads. The first that recognises a file takes it. */
final class Formats {
  static final List<Format> ALL =
      List.of(
          new LabelMeFormat(),
          new CocoFormat(),
          new DlibFormat(),
          new CvatFormat(),
          new YoloFormat(),
          new DeepLabCutFormat(),
          new ProjectFormat(),
          new TpsFormat(),
          CootesFormat.model(),
          CootesFormat.list(),
          new ImmFormat(),
          new PtsFormat());

  private Formats() {}

  static Optional<Format> of(Probe probe) {
    return ALL.stream().filter(format -> format.recognises(probe)).findFirst();
  }

  static boolean mayHave(String extension) {
    return ALL.stream().anyMatch(format -> format.extensions().contains(extension));
  }

  /** Whose labels a file holds, as a dataset of the format {@code own} sees it. */
  static Owner ownerOf(Path file, Format own) {
    Optional<Format> format =
        Optional.of(file)
            .filter(path -> mayHave(FilePaths.extension(path)))
            .flatMap(Probe::ofFile)
            .flatMap(probe -> ALL.stream().filter(one -> one.holdsLabels(probe)).findFirst());
    return format
        .map(one -> one.id().equals(own.id()) || own.refersTo().contains(one.id()))
        .map(same -> same ? Owner.OTHER_DATASET : Owner.OTHER_FORMAT)
        .orElse(Owner.NOBODY);
  }

  static String titles() {
    return ALL.stream()
        .map(Format::title)
        .distinct()
        .sorted(String.CASE_INSENSITIVE_ORDER)
        .collect(Collectors.joining(", "));
  }
}
