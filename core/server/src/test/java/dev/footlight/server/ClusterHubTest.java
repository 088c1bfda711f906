package dev.footlight.server;

import dev.footlight.server.support.NatsServers;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;

/** The hub's contract, with the members spread over three nodes. */
@Tag("interop")
class ClusterHubTest extends HubContract {
  @Override
  List<Server> startNodes() throws IOException {
    var nats = closer.add(new NatsServers(temp.resolve("nats"), 1));
    return Stream.of("a", "b", "c")
        .map(folder -> start(serverIn(folder).cluster(nats.cluster())))
        .toList();
  }
}
