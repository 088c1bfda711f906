package dev.footlight.dataset.internal;

import static java.util.concurrent.TimeUnit.NANOSECONDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** One version of a file. */
public record Stamp(long modifiedNanos, long size) {
  public static final Stamp NONE = new Stamp(0, -1);

  public static Stamp of(Path file) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      return new Stamp(attributes.lastModifiedTime().to(NANOSECONDS), attributes.size());
    } catch (IOException e) {
      return NONE;
    }
  }
}
