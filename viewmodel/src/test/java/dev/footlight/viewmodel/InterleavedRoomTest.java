package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Draft;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.Interleaved;
import dev.footlight.testing.TestScheduler;
import java.util.List;

class InterleavedRoomTest {
  @Interleaved(runs = 25)
  void openingWhileMessagesComeAndTheLineDrops_showsEachOnceInOrder(TestScheduler ui) {
    var bo = new FakeRoomService(ui, "bo");
    var ana = bo.join("ana");
    ui.await(bo.publish("lobby", Draft.of("1")));
    var room = RoomViewModel.open(ana, "lobby", ui, ui.executor());

    for (Runnable step :
        List.<Runnable>of(
            () -> ui.whenDone(bo.publish("lobby", Draft.of("2")), sent -> {}, error -> {}),
            ana::dropLine,
            () -> room.composer().textProperty().set("3"),
            room.composer()::send,
            ana::restoreLine)) {
      ui.runSome();
      step.run();
    }
    ui.runUntilIdle();

    assertThat(room.chat().rows())
        .extracting(row -> row.message().seq() + row.message().text())
        .containsExactly("11", "22", "33");
  }
}
