package dev.footlight.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.SuspectPage;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.TestScheduler;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;

class RoomServicesTest {
  @Nested
  class Fake extends RoomServiceContract {
    private final TestScheduler ui = new TestScheduler();

    @BeforeEach
    void join() {
      var host = new FakeRoomService(ui, "ana");
      ana = host;
      bo = host.join("bo");
    }

    @Override
    <T> T done(Supplier<CompletableFuture<T>> call) {
      return ui.await(call.get());
    }

    @Override
    void until(BooleanSupplier condition) {
      ui.runUntilIdle();
      assertThat(condition.getAsBoolean()).isTrue();
    }

    @Override
    void holdCheck() {
      ((FakeRoomService) ana).keepChecking("set");
    }

    @Override
    void endCheck(SuspectPage found) {
      ((FakeRoomService) ana)
          .setSuspects("set", found.suspects(), found.notes().toArray(String[]::new));
    }

    @Override
    void setBosLine(boolean up) {
      if (up) {
        ((FakeRoomService) bo).restoreLine();
      } else {
        ((FakeRoomService) bo).dropLine();
      }
    }
  }

  @Nested
  class Real extends RoomServiceContract {
    private volatile CompletableFuture<SuspectPage> check =
        CompletableFuture.completedFuture(new SuspectPage(List.of(), false));
    private FaultyProxy line;

    @BeforeEach
    void join() throws IOException {
      var server = startServer();
      line = closer.add(new FaultyProxy(server.inviteLink()));
      var host = RoomClient.builder(server.running().hostLink()).name("ana");
      ana = closer.add(new Client(host.findSuspects((dataset, progress) -> Wait.get(check)))).rooms;
      bo = client(line.invite(), "bo").rooms;
    }

    @Override
    <T> T done(Supplier<CompletableFuture<T>> call) {
      return Wait.get(call.get());
    }

    @Override
    void until(BooleanSupplier condition) {
      Wait.until(condition::getAsBoolean);
    }

    @Override
    void holdCheck() {
      check = new CompletableFuture<>();
    }

    @Override
    void endCheck(SuspectPage found) {
      check.complete(found);
    }

    @Override
    void setBosLine(boolean up) {
      line.refuses = !up;
      line.cut();
    }

    @Test
    void resultsAndEventsComeThroughTheScheduler() {
      var client = client(line.invite(), "cy");
      var onUi = new CopyOnWriteArrayList<Boolean>();
      client.rooms.subscribe(
          "lobby", Interest.since(0), messages -> onUi.add(client.ui.isUiThread()));

      client.ui.post(
          () -> {
            var unused =
                client
                    .rooms
                    .publish("lobby", Draft.of("hi"))
                    .thenRun(() -> onUi.add(client.ui.isUiThread()));
          });

      until(() -> onUi.size() == 2);
      assertThat(onUi).containsOnly(true);
    }
  }
}
