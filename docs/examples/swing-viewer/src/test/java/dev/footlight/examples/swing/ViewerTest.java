package dev.footlight.examples.swing;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Draft;
import dev.footlight.model.Frame;
import dev.footlight.model.Shape;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.testing.FakeRoomService;
import dev.footlight.viewmodel.RoomViewModel;
import java.awt.Color;
import java.awt.image.BufferedImage;
import java.util.List;
import javax.swing.JScrollPane;
import javax.swing.JTextArea;
import javax.swing.JTextField;
import javax.swing.SwingUtilities;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;

/** The panels on Swing's real event thread, with no display. */
class ViewerTest {
  @Test
  void thePanels_drawTheFrameAndChat() throws Exception {
    try (var ui =
        UiScheduler.of(SwingUtilities::invokeLater, SwingUtilities::isEventDispatchThread)) {
      var rooms = new FakeRoomService(ui, "ana");
      var room = ui.call(() -> RoomViewModel.open(rooms, "lobby", ui, Runnable::run)).get();
      var stage = ui.call(() -> new StagePanel(room)).get();
      var chat = ui.call(() -> new ChatPanel(room)).get();
      var input = (JTextField) chat.getComponent(1);
      var messages = (JTextArea) ((JScrollPane) chat.getComponent(0)).getViewport().getView();

      ui.call(
              () -> {
                stage.setSize(200, 200);
                input.setText("hello");
                input.postActionEvent();
                return true;
              })
          .get();
      var bo = rooms.join("bo");
      bo.show(
              "lobby",
              Frame.builder()
                  .size(100, 100)
                  .shapes(List.of(Shape.builder().point(50, 50).build()))
                  .build())
          .get();
      bo.publish("lobby", Draft.of("<html>hi")).get();

      Awaitility.await()
          .untilAsserted(
              () -> {
                assertThat(ui.call(messages::getText).get().lines())
                    .containsExactlyInAnyOrder("ana: hello", "bo: <html>hi");
                assertThat(ui.call(() -> middleOf(stage)).get()).isEqualTo(Color.CYAN);
              });
    }
  }

  private static Color middleOf(StagePanel stage) {
    var picture = new BufferedImage(200, 200, BufferedImage.TYPE_INT_RGB);
    stage.paint(picture.getGraphics());
    return new Color(picture.getRGB(101, 101));
  }
}
