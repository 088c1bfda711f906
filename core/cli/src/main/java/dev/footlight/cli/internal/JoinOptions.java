package dev.footlight.cli.internal;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.client.RoomClient;
import dev.footlight.model.Link;
import dev.footlight.model.internal.Rules;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The flags for joining a room. */
public final class JoinOptions {
  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "Your name in the room. Default: your login name.")
  private String name = System.getProperty("user.name", "");

  @Option(
      names = "--room",
      paramLabel = "ROOM",
      description = "The room, or @NAME for a private one. Default: the link's.")
  private @Nullable String room;

  @Option(
      names = "--trust",
      paramLabel = "PEM",
      description = "A private certificate to trust for an https link.")
  private @Nullable Path trust;

  public String name() {
    return name;
  }

  /** The link, for the room that was asked for. */
  Link inRoom(Link link) {
    return link.withRoom(Rules.checkRoomName(requireNonNullElse(room, link.room())));
  }

  public RoomClient.Builder client(Link link, Path dataFolder) {
    RoomClient.Builder builder =
        RoomClient.builder(link)
            .name(name)
            .dataFolder(dataFolder)
            .findSuspects(new BackgroundCheck());
    return trust == null ? builder : builder.trust(trust);
  }
}
