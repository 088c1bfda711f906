package dev.footlight.cli.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.internal.Footlight;
import dev.footlight.cli.internal.Launch;
import dev.footlight.cli.internal.Terminal;
import dev.footlight.cli.internal.Windows;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A terminal command that has run to its end in this process. */
public record Run(int exit, String out, String err) {
  public static Run of(String input, Object... arguments) {
    var out = new StringWriter();
    var err = new StringWriter();
    var terminal =
        new Terminal(
            new ByteArrayInputStream(input.getBytes(UTF_8)),
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            false);
    int exit =
        Footlight.run(
            terminal,
            new NoWindows(),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  /** It must have failed with one sentence that says this. */
  public void assertFailed(String cause) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(cause).hasLineCount(1);
  }

  private static final class NoWindows implements Windows {
    @Override
    public boolean hasDisplay() {
      return false;
    }

    @Override
    public void prepare() {
      throw new AssertionError("A terminal command started the toolkit.");
    }

    @Override
    public void open(Launch launch) {
      throw new AssertionError("A terminal command opened a window.");
    }
  }
}
