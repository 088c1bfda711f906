package dev.footlight.dataset.internal.files;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;

/** One version of a file. {@code identity} tells a file that was renamed over it. */
public record Stamp(long modifiedNanos, long size, int identity) {
  public static final Stamp NONE = new Stamp(0, -1, 0);

  public static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(
          attributes.lastModifiedTime().to(NANOSECONDS),
          attributes.size(),
          Objects.hashCode(attributes.fileKey()));
    } catch (IOException e) {
      return NONE;
    }
  }
}
