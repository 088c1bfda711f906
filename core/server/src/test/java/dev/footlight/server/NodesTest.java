package dev.footlight.server;

import dev.footlight.model.Link;
import dev.footlight.server.support.NatsServers;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.ServerTest;
import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;

/** Two members, on one server or on several. Each who joins is on the next node. */
abstract class NodesTest extends ServerTest {
  List<Server> nodes;
  private int joined;
  Peer ana;
  Peer bo;

  abstract List<Server> startNodes() throws Exception;

  @BeforeEach
  void joinTwoMembers() throws Exception {
    nodes = startNodes();
    ana = join("ana");
    bo = join("bo");
  }

  Link invite() {
    return Link.invite(nodes.get(joined++ % nodes.size()).running().address(), INVITE);
  }

  Peer join(String name) {
    return peer(invite(), name);
  }

  Peer host() {
    return peer(nodes.get(nodes.size() - 1).running().hostLink(), "boss");
  }

  List<Server> startThreeNodes() throws IOException {
    var nats = closer.add(new NatsServers(temp.resolve("nats"), 1));
    return Stream.of("a", "b", "c")
        .map(folder -> start(serverIn(folder).cluster(nats.cluster())))
        .toList();
  }
}
