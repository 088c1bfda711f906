package dev.footlight.dataset;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.frames.FrameRecord;
import dev.footlight.model.internal.Hashes;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;

/**
 * A dataset's id: a hash of its images' names and of the start of its first image. Neither changes
 * when it is moved or its points are corrected, and the bytes tell apart sets that are numbered
 * alike.
 */
final class SourceId {
  private SourceId() {}

  static String of(List<FrameRecord> frames) {
    String names =
        frames.stream()
            .map(frame -> FilePaths.fold(FilePaths.lastPart(frame.name())))
            .collect(Collectors.joining("\n"));
    byte[] start =
        frames.stream()
            .map(FrameRecord::imageFile)
            .filter(Objects::nonNull)
            .findFirst()
            .map(SourceId::start)
            .orElse(new byte[0]);
    return Hashes.id(names.getBytes(UTF_8), start);
  }

  private static byte[] start(Path image) {
    try (InputStream in = Files.newInputStream(image)) {
      return in.readNBytes(1 << 20);
    } catch (IOException e) {
      // It is already among the dataset's problems.
      return new byte[0];
    }
  }
}
