package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Limits;
import dev.footlight.model.internal.Failures;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One file being read, to which faults are charged. {@code frame} is the one they affect, or -1.
 */
public record SourceFile(Reading reading, Path path, Stamp stamp, int frame) {
  /** This file, with its faults charged to that frame. */
  public SourceFile forFrame(int index) {
    return new SourceFile(reading, path, stamp, index);
  }

  /** A frame that this file describes from that line on, or throughout if the line is 0. */
  public Sample sample(int line) {
    return new Sample(this, line);
  }

  public void problem(int line, String message) {
    reading.problem(path, line, frame, message);
  }

  /** Where its bytes are: a save reads its drafts in the place of the files. */
  public Path content() {
    return reading.contentOf(path);
  }

  /** The whole text, or nothing and a problem. */
  public Optional<String> text() {
    try {
      return Optional.of(Text.withPlainEnds(Text.readRaw(content(), this::doubtEncoding)));
    } catch (IOException e) {
      unreadable(e);
      return Optional.empty();
    }
  }

  public List<Text.Line> lines(String comment) {
    return Text.lines(text().orElse(""), 1, comment);
  }

  /** For large files: a reader that reports progress and stops when cancelled. */
  public Reader stream() throws IOException {
    if (!Files.isRegularFile(path)) {
      throw new NoSuchFileException(FilePaths.name(path));
    }
    return new FilterReader(Text.open(content(), this::doubtEncoding)) {
      private long done;

      @Override
      public int read(char[] target, int offset, int length) throws IOException {
        int read = super.read(target, offset, length);
        done += Math.max(read, 0);
        if (frame < 0) {
          reading.parsed((double) done / (double) Math.max(stamp.size(), 1));
        }
        return read;
      }
    };
  }

  static String tooDeep(String language) {
    return "The "
        + language
        + " is nested more than "
        + Limits.NESTING
        + " levels deep, so the rest is not read.";
  }

  public void unreadable(IOException cause) {
    problem(0, "The file cannot be read. " + Failures.describe(cause));
  }

  /** The number, or NaN, which is "not labelled", and a problem if it is no number at all. */
  public double number(int line, String written) {
    OptionalDouble value = Numbers.parse(written);
    if (value.isEmpty()) {
      problem(line, Text.quote(written) + " is not a number.");
    }
    return value.orElse(Double.NaN);
  }

  /** The count or index, or -1 and a problem. */
  public int index(int line, String written) {
    OptionalInt value = Numbers.parseIndex(written);
    if (value.isEmpty()) {
      problem(line, Text.quote(written) + " is not a count or an index.");
    }
    return value.orElse(-1);
  }

  /** Reports a count that differs from the declared one, unless that is -1. */
  public void checkCount(int line, int declared, int found, String things) {
    if (declared >= 0 && declared != found) {
      problem(line, "Expected " + declared + " " + things + ", but found " + found + ".");
    }
  }

  private void doubtEncoding() {
    reading.note(
        "Some text is not UTF-8 and was read as Windows-1252; if names look garbled, save the files"
            + " as UTF-8.");
  }
}
