package dev.footlight.dataset.internal.frames;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Place;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.image.internal.Ending;
import dev.footlight.image.internal.ImageHeader;
import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What a frame's points lie on: its image's file and header, where it has them. */
record Ground(String name, @Nullable Path file, @Nullable ImageHeader header) {
  /** Reads the header, and reports an image that is missing or cannot be read. */
  static Ground of(Sample sample, @Nullable Place place, Consumer<String> problem) {
    Path file =
        Optional.ofNullable(place).map(Place::file).filter(Files::isRegularFile).orElse(null);
    if (file == null && place != null && sample.embedded() == null) {
      problem.accept(place.problem("The image"));
    }
    return of(sample, file, problem);
  }

  static Ground of(Sample sample, @Nullable Path file, Consumer<String> problem) {
    String name =
        Text.clip(file != null ? FilePaths.name(file) : sample.name(), Wanted.LONGEST / 2);
    try {
      Sample.Embedded embedded = sample.embedded();
      if (embedded != null && (file == null || !hasStatedSize(file, sample))) {
        return new Ground(name, file, ImageHeader.of(embedded.read()));
      }
      ImageHeader header = file == null ? null : ImageHeader.of(file);
      if (file != null && header != null && Ending.isMissing(file, header)) {
        problem.accept("The image " + name + " is cut short; copy it again.");
      }
      return new Ground(name, file, header);
    } catch (IOException e) {
      problem.accept("The image " + name + " cannot be read. " + Failures.describe(e));
      return new Ground(name, file, null);
    }
  }

  /** Spares decoding the embedded copy of every image as the dataset opens. */
  private static boolean hasStatedSize(Path file, Sample sample) {
    try {
      ImageHeader header = ImageHeader.of(file);
      return header.width(true) == sample.statedWidth()
          && header.height(true) == sample.statedHeight()
          && !Ending.isMissing(file, header);
    } catch (IOException e) {
      return false;
    }
  }

  /** 1 if its stated size shows that the photo was labelled turned, -1 if as stored, else 0. */
  int signOfTurning(Sample sample) {
    if (header == null) {
      return 0;
    }
    boolean turned = header.turnsToFit(sample.statedWidth(), sample.statedHeight(), false);
    boolean stored = !header.turnsToFit(sample.statedWidth(), sample.statedHeight(), true);
    return turned ? 1 : stored ? -1 : 0;
  }
}
