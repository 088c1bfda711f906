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
    // Guice makes each view a few times only: generating code for that would cost more than it
    // saves.
    System.setProperty("guice_bytecode_gen_option", "DISABLED");
    System.exit(Footlight.run(Terminal.system(), new FxWindows(), arguments));
  }
}
