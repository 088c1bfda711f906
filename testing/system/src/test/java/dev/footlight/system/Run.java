package dev.footlight.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.cli.internal.Footlight;
import dev.footlight.cli.internal.Terminal;
import dev.footlight.desktop.internal.FxWindows;
import java.io.ByteArrayInputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.stream.Stream;

/** A terminal command that has run to its end in this process. */
record Run(int exit, String out, String err) {
  static Run of(String input, Object... arguments) {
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
            new FxWindows(),
            Stream.of(arguments).map(Object::toString).toArray(String[]::new));
    return new Run(exit, out.toString(), err.toString());
  }

  /** It must have failed with one sentence that says this. */
  void assertFailed(String cause) {
    assertThat(exit).as(err).isEqualTo(2);
    assertThat(out).isEmpty();
    assertThat(err).contains(cause).hasLineCount(1);
  }
}
