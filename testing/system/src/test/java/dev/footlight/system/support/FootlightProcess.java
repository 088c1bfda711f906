package dev.footlight.system.support;

import dev.footlight.desktop.Main;
import dev.footlight.server.support.Child;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The {@code footlight} command, in a JVM of its own. */
public final class FootlightProcess {
  private FootlightProcess() {}

  public static Child start(Path folder, List<String> javaOptions, List<String> arguments) {
    return new Child(folder, command(folder, javaOptions, arguments));
  }

  public static List<String> command(
      Path folder, List<String> javaOptions, List<String> arguments) {
    return command(folder, javaOptions, System.getProperty("java.class.path"), arguments);
  }

  static List<String> command(
      Path folder, List<String> javaOptions, String classPath, List<String> arguments) {
    return Stream.of(
            List.of(
                Child.JAVA,
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + folder),
            javaOptions,
            List.of("-cp", classPath, Main.class.getName()),
            arguments)
        .flatMap(List::stream)
        .toList();
  }
}
