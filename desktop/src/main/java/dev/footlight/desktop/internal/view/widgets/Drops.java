package dev.footlight.desktop.internal.view.widgets;

import java.nio.file.Path;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.input.TransferMode;

/** Files that are dragged onto the window. */
public final class Drops {
  private Drops() {}

  public static void onFile(Node target, Consumer<Path> receiver) {
    target.setOnDragOver(
        event -> {
          if (event.getDragboard().hasFiles()) {
            event.acceptTransferModes(TransferMode.COPY);
            event.consume();
          }
        });
    target.setOnDragDropped(
        event -> {
          if (event.getDragboard().hasFiles()) {
            receiver.accept(event.getDragboard().getFiles().get(0).toPath());
            event.setDropCompleted(true);
            event.consume();
          }
        });
  }
}
