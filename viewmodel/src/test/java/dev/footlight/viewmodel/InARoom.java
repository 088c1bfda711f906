package dev.footlight.viewmodel;

import dev.footlight.client.DatasetPresenter;
import dev.footlight.model.Dataset;
import dev.footlight.model.Draft;
import dev.footlight.model.FrameId;
import dev.footlight.model.Message;
import dev.footlight.model.Pin;
import dev.footlight.model.Point;
import dev.footlight.model.Presenter;
import dev.footlight.testing.FakeDataset;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.testing.SchedulerExtension;
import dev.footlight.testing.SynchronousScheduler;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.extension.ExtendWith;

/** Ana's open room on a fake server, with bo as another member. No toolkit, thread or sleep. */
@ExtendWith(SchedulerExtension.class)
abstract class InARoom {
  static final FakeDataset FACES = FakeDataset.of("faces", 20);
  static final Point NOSE = new Point(50, 20);

  SynchronousScheduler ui;
  FakeRoomService ana;
  FakeRoomService bo;
  RoomViewModel room;

  @BeforeEach
  void openTheLobby(SynchronousScheduler scheduler) {
    ui = scheduler;
    bo = new FakeRoomService(ui, "bo");
    ana = bo.join("ana");
    reopen();
  }

  void reopen() {
    Optional.ofNullable(room).ifPresent(RoomViewModel::close);
    room = RoomViewModel.open(ana, "lobby", ui, ui.executor());
    room.viewport().resize(624, 624);
  }

  Message boSays(String text) {
    return bo.publish("lobby", Draft.of(text)).join();
  }

  void boSaysMany(int count) {
    IntStream.rangeClosed(1, count).forEach(i -> boSays("m" + i));
  }

  Presenter boPresents(Dataset dataset) {
    var presenter = DatasetPresenter.of(bo, "lobby", dataset, ui.executor(), ui);
    presenter.seek(0);
    return presenter;
  }

  void boStreams(int frames) {
    for (int i = 0; i < frames; i++) {
      bo.show("lobby", FACES.frame(i % 20).toBuilder().source("").index(-1).count(0).build())
          .join();
    }
  }

  Message boPins(int index, String text) {
    return bo.publish(
            "lobby",
            Draft.of(text)
                .withPin(Pin.at(FrameId.of("faces", index), NOSE).withShape(0).withPoint(0)))
        .join();
  }

  void type(String text) {
    room.composer().textProperty().set(text);
    room.composer().send();
  }

  int shownIndex() {
    return room.stage().frameProperty().get().index();
  }

  List<String> chat() {
    return room.chat().rows().stream()
        .map(row -> row.event().isEmpty() ? row.message().text() : row.event())
        .toList();
  }

  String notice() {
    return room.notice().textProperty().get();
  }

  void pass(int seconds) {
    ui.advanceBy(Duration.ofSeconds(seconds));
  }
}
