package dev.footlight.desktop;

import dev.footlight.cli.internal.Footlight;
import dev.footlight.cli.internal.Terminal;
import dev.footlight.desktop.internal.FxWindows;

/** The {@code footlight} command. */
public final class Main {
  private Main() {}

  /** Runs one command, and ends the process with its exit code. */
  public static void main(String[] arguments) {
    // AWT only decodes images here, and must not start a toolkit of its own.
    System.setProperty("java.awt.headless", "true");
    System.exit(Footlight.run(Terminal.system(), new FxWindows(), arguments));
  }
}
