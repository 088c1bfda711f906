package dev.footlight.server;

import java.util.List;

class SingleServerReviewTest extends ReviewContract {
  @Override
  List<Server> startNodes() {
    return List.of(startServer());
  }
}
