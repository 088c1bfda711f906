package dev.footlight.examples.swing;

import dev.footlight.client.RoomClient;
import dev.footlight.model.Link;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.RoomViewModel;
import java.awt.BorderLayout;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import javax.swing.JFrame;
import javax.swing.SwingUtilities;

/** Shows the room of a link. Arguments: the link, and a name. */
public final class Viewer {
  private Viewer() {}

  public static void main(String[] args) {
    Link link = Link.parse(args[0]);
    UiScheduler ui =
        UiScheduler.of(SwingUtilities::invokeLater, SwingUtilities::isEventDispatchThread);
    Executor executor = Executors.newCachedThreadPool();
    RoomService rooms = RoomClient.builder(link).name(args[1]).connect(executor, ui).join();
    ui.post(() -> show(RoomViewModel.open(rooms, link.room(), ui, executor)));
  }

  private static void show(RoomViewModel room) {
    JFrame window = new JFrame("Footlight in Swing");
    window.add(new StagePanel(room), BorderLayout.CENTER);
    window.add(new ChatPanel(room), BorderLayout.EAST);
    window.setDefaultCloseOperation(JFrame.EXIT_ON_CLOSE);
    window.setSize(960, 560);
    window.setVisible(true);
  }
}
