package dev.footlight.cli.internal;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** A command that joins a room by a link. */
@Command(sortOptions = false)
abstract class LinkCommand implements Callable<Integer> {
  @ParentCommand private Footlight root;

  @Parameters(
      index = "0",
      paramLabel = "LINK",
      description = "An invite or personal link, in quotes.")
  private String link = "";

  @Mixin private JoinOptions joining = new JoinOptions();
  @Mixin private DataOption data = new DataOption();

  final Visit visit() {
    return Visit.to(link, joining, data);
  }

  final Terminal terminal() {
    return root.terminal;
  }
}
