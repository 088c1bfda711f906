package dev.footlight.system.support;

import dev.footlight.client.support.ClientTest;
import dev.footlight.server.support.Child;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Adds the product and scripts as processes of their own. */
public abstract class SystemTest extends ClientTest {
  /** {@code footlight serve} as a process of its own. */
  public Child serve(String... more) {
    return serveIn("server", List.of(), more);
  }

  public Child serveIn(String folder, List<String> javaOptions, String... more) {
    var arguments =
        new ArrayList<>(List.of("serve", "--port", "0", "--data", temp.resolve(folder).toString()));
    arguments.addAll(List.of(more));
    return closer.add(FootlightProcess.start(temp, javaOptions, arguments));
  }

  /** Starts one of the Node.js scripts in {@code src/test/js}. */
  public Child script(String name, String... arguments) {
    return closer.add(
        new Child(
            temp,
            Stream.concat(Stream.of("node", "src/test/js/" + name), Stream.of(arguments))
                .toList()));
  }

  /** Counted during a full collection. The heap's gauge would add the garbage made since. */
  public long liveBytes(Child server) {
    var classes =
        Child.run(
                temp,
                Child.JAVA.replaceFirst("java$", "jcmd"),
                Long.toString(server.process.pid()),
                "GC.class_histogram")
            .strip();
    return Long.parseLong(classes.substring(classes.lastIndexOf(' ') + 1));
  }
}
