package dev.footlight.cli.internal;

import dev.footlight.model.Hosting;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "invite", description = "Prints the invite link of your running server.")
final class InviteCommand extends HostCommand {
  @Option(names = "--renew", description = "Ends the old invite first. Members stay.")
  private boolean renew;

  @Override
  List<String> run(Hosting hosting) {
    return List.of((renew ? hosting.renewInvite() : hosting.invite()).join().text());
  }
}
