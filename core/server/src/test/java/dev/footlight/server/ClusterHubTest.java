package dev.footlight.server;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Tag;

/** The hub's contract, with the members spread over three nodes. */
@Tag("interop")
class ClusterHubTest extends HubContract {
  @Override
  List<Server> startNodes() throws IOException {
    return startThreeNodes();
  }
}
