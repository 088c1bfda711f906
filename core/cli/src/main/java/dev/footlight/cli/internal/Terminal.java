package dev.footlight.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.internal.PlainText;
import java.io.InputStream;
import java.io.PrintWriter;

/** The standard streams, always in UTF-8: results on one, and all else on the other. */
public record Terminal(InputStream in, PrintWriter out, PrintWriter err, boolean isInteractive) {
  /** The process's own. */
  @SuppressWarnings("SystemConsoleNull") // It is null on 17 to 21, and again from 25.
  public static Terminal system() {
    return new Terminal(
        System.in,
        new PrintWriter(System.out, true, UTF_8),
        new PrintWriter(System.err, true, UTF_8),
        System.console() != null);
  }

  /** Anything may be in the text, so it is made safe first. */
  public void warn(String text) {
    err.println("footlight: " + PlainText.line(text));
  }
}
