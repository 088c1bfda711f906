package dev.footlight.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/** Reads lines of bounded length. */
final class BoundedLineReader {
  private final InputStream in;
  private final int mostBytes;
  private final byte[] buffer = new byte[64 << 10];
  private int start;
  private int end;
  private long number;

  BoundedLineReader(InputStream in, int mostBytes) {
    this.in = in;
    this.mostBytes = mostBytes;
  }

  /** Of the line last read, from 1. */
  long number() {
    return number;
  }

  /** The next line, cut off one byte past the bound, or null at the end. */
  byte @Nullable [] next() throws IOException {
    ByteArrayOutputStream line = new ByteArrayOutputStream();
    number++;
    while (true) {
      if (start == end) {
        start = 0;
        end = Math.max(0, in.read(buffer));
        if (end == 0) {
          return line.size() == 0 ? null : line.toByteArray();
        }
      }
      int from = start;
      while (start < end && buffer[start] != '\n') {
        start++;
      }
      line.write(buffer, from, Math.min(start - from, mostBytes + 1 - line.size()));
      if (start < end) {
        start++;
        return line.toByteArray();
      }
    }
  }
}
