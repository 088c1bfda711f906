package dev.footlight.cli.internal;

import dev.footlight.model.Hosting;
import dev.footlight.server.Server;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.ParentCommand;

/** A command for the host of the server that runs on a data folder. */
@Command(sortOptions = false)
abstract class HostCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;
  @Mixin private DataOption data = new DataOption();

  /** Returns the lines to print. */
  abstract List<String> run(Hosting hosting);

  @Override
  public final Integer call() throws IOException {
    Server.Running server = data.runningServer();
    try (Visit visit = Visit.asServer(server)) {
      run(visit.rooms.hosting(server::address)).forEach(root.terminal.out()::println);
    }
    return Footlight.DONE;
  }
}
