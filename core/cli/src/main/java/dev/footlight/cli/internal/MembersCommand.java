package dev.footlight.cli.internal;

import dev.footlight.model.Hosting;
import dev.footlight.model.internal.PlainText;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "members",
    description = "Lists the members of your running server, or acts on one.",
    footer = "%nExample: footlight members --revoke bo")
final class MembersCommand extends HostCommand {
  @Option(
      names = "--revoke",
      paramLabel = "NAME",
      description = "Shuts the member out for good, and prints the new invite link.")
  private @Nullable String revoke;

  @Option(
      names = "--new-link",
      paramLabel = "NAME",
      description = "Ends the member's tokens, and prints a new personal link.")
  private @Nullable String newLink;

  @Override
  List<String> run(Hosting hosting) {
    if (revoke != null && newLink != null) {
      throw new IllegalArgumentException("Give --revoke or --new-link, not both.");
    }
    if (revoke != null) {
      return List.of(hosting.revoke(revoke).join().text());
    }
    if (newLink != null) {
      return List.of(hosting.newPersonalLink(newLink).join().text());
    }
    return hosting.members().join().stream()
        .map(
            member ->
                PlainText.line(member.name())
                    + "\t"
                    + (member.revoked() ? "revoked" : member.online() ? "online" : "offline")
                    + (member.host() ? "\thost" : ""))
        .toList();
  }
}
