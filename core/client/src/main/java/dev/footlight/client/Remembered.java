package dev.footlight.client;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Link;
import dev.footlight.model.internal.Hashes;
import dev.footlight.model.internal.Rules;
import dev.footlight.protocol.internal.security.PrivateFiles;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Properties;
import java.util.Set;

/** What a data folder keeps for one server: members' tokens, and their outboxes. */
final class Remembered {
  private final Path folder;
  private final List<String> proofs = new ArrayList<>();

  /**
   * Anyone can claim a server's id, so a token is tied to the address as well. On this machine a
   * server may come back on another port: then it must have the same invite.
   */
  Remembered(Path dataFolder, Link link, String serverId) throws IOException {
    URI server = link.server();
    String host = isLoopback(server) ? "loopback" : server.getHost().toLowerCase(Locale.ROOT);
    if (!Files.isDirectory(dataFolder)) {
      PrivateFiles.createFolder(dataFolder);
    }
    folder =
        PrivateFiles.createFolder(dataFolder.resolve("servers"))
            .resolve(hash(host + " " + serverId));
    proofs.add(hash(server.getScheme() + " " + server.getPort() + " " + server.getRawPath()));
    if (isLoopback(server) && !link.isPersonal()) {
      proofs.add(hash(link.secret()));
    }
  }

  static boolean isLoopback(URI server) {
    return Set.of("127.0.0.1", "localhost", "[::1]").contains(server.getHost());
  }

  Optional<String> token(String name) throws IOException {
    Properties tokens = PrivateFiles.read(folderOf(name).resolve("tokens.properties"));
    return proofs.stream().map(tokens::getProperty).filter(Objects::nonNull).findFirst();
  }

  void keep(String name, String token) throws IOException {
    Path file = PrivateFiles.createFolder(folderOf(name)).resolve("tokens.properties");
    Properties tokens = PrivateFiles.read(file);
    if (!proofs.stream().allMatch(proof -> token.equals(tokens.getProperty(proof)))) {
      proofs.forEach(proof -> tokens.setProperty(proof, token));
      PrivateFiles.write(file, tokens);
    }
  }

  Path outbox(String name) {
    return folderOf(name).resolve("outbox");
  }

  private Path folderOf(String name) {
    return folder.resolve(hash(Rules.nameKey(name)));
  }

  private static String hash(String text) {
    return Hashes.id(text.getBytes(UTF_8));
  }
}
