package dev.footlight.dataset.internal.edit;

import java.nio.ByteBuffer;
import java.nio.file.Path;

/** A part of a file, and what takes its place. */
public sealed interface Splice {
  Path file();

  Span span();

  /** The span counts characters as they are read. */
  record OfText(Path file, Span span, String text) implements Splice {}

  /** The span counts bytes. */
  record OfBytes(Path file, Span span, ByteBuffer bytes) implements Splice {}
}
