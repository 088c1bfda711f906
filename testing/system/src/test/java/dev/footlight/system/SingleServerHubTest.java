package dev.footlight.system;

import dev.footlight.server.Server;
import java.util.List;

class SingleServerHubTest extends HubContract {
  @Override
  List<Server> startNodes() {
    return List.of(startServer());
  }
}
