package dev.footlight.server;

import java.util.List;

class SingleServerHubTest extends HubContract {
  @Override
  List<Server> startNodes() {
    return List.of(startServer());
  }
}
