package dev.footlight.desktop.internal.view;

import dev.footlight.model.PinExport;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.PreferencesViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Everything that has a key. The menus, the key handler and the help sheet all read this list. */
final class Actions {
  /** {@code keys} is as {@link KeyCombination#valueOf} reads it. */
  record Action(String group, String title, KeyCombination keys, Runnable run) {
    boolean isPlainKey() {
      return keys.getShortcut() != KeyCombination.ModifierValue.DOWN
          && keys.getAlt() != KeyCombination.ModifierValue.DOWN
          && !keys.getName().matches("F\\d+");
    }
  }

  private static final double ZOOM = 1.5;

  private final List<Action> all = new ArrayList<>();
  private final MainViewModel main;
  private final ViewContext context;
  private final MainView window;

  Actions(MainViewModel main, ViewContext context, MainView window) {
    this.main = main;
    this.context = context;
    this.window = window;
    add("File", "Open a dataset…", "Shortcut+O", () -> main.dataset().choose(false));
    add("File", "Open a folder…", "Shortcut+Shift+O", () -> main.dataset().choose(true));
    add("File", "Export pins as CSV…", "Shortcut+E", () -> main.export(PinExport.CSV));
    add("Room", "Invite…", "Shortcut+I", this::invite);
    add("Room", "Join by link…", "Shortcut+J", window::askToJoin);
    add("Room", "New room…", "Shortcut+N", () -> focus("New room"));
    add("Room", "Next room", "Alt+Down", () -> inWorkspace(now -> now.rooms().step(1)));
    add("Room", "Previous room", "Alt+Up", () -> inWorkspace(now -> now.rooms().step(-1)));
    add("Room", "Write a message", "Shortcut+M", () -> focus("Message"));
    add("Room", "Search messages", "Shortcut+F", () -> focus("Search messages"));
    add("Room", "Go to a frame", "Shortcut+G", () -> focus("Frame number or name"));
    add("Help", "Keyboard shortcuts", "F1", () -> HelpSheet.show(all, context.sheets()));
    inRoom("Stage", "Play or pause", "Space", room -> room.playback().playOrPause());
    inRoom("Stage", "Previous frame", "Left", room -> room.playback().step(-1));
    inRoom("Stage", "Next frame", "Right", room -> room.playback().step(1));
    inRoom("Stage", "Follow the presenter", "F", room -> room.stage().follow());
    inRoom("Stage", "Take the stage", "T", room -> room.playback().takeStage());
    inRoom("Stage", "Zoom in", "Ignore Shift+Equals", room -> room.viewport().zoomBy(ZOOM));
    inRoom("Stage", "Zoom out", "Minus", room -> room.viewport().zoomBy(1 / ZOOM));
    inRoom("Stage", "Fit", "0", room -> room.viewport().fit());
    int digit = 1;
    for (PreferencesViewModel.Layer layer : PreferencesViewModel.Layer.values()) {
      BooleanProperty shown = main.preferences().shownProperty(layer);
      add(
          "Layers",
          Controls.title(layer),
          Integer.toString(digit++),
          () -> shown.set(!shown.get()));
    }
    inRoom("Pins", "Next point", "Period", room -> room.pointer().stepPoint(1));
    inRoom("Pins", "Previous point", "Comma", room -> room.pointer().stepPoint(-1));
    inRoom("Pins", "Pin that point", "Enter", room -> room.pointer().pinChosen());
    inRoom("Pins", "Next pin", "N", room -> room.pins().next());
    inRoom("Pins", "Previous pin", "P", room -> room.pins().previous());
    inRoom("Pins", "Resolve or reopen", "R", room -> room.pins().resolveOrReopen().execute());
    inRoom("Pins", "Compare before and after", "C", room -> room.comparison().swap());
  }

  List<MenuItem> menuItems(String group) {
    return all.stream()
        .filter(action -> action.group().equals(group))
        .map(
            action -> {
              MenuItem item = Controls.item(action.title(), action.run());
              item.setAccelerator(action.keys());
              return item;
            })
        .toList();
  }

  void invite() {
    inWorkspace(workspace -> InviteSheet.show(workspace.invite(), context));
  }

  void inWorkspace(Consumer<WorkspaceViewModel> action) {
    Optional.ofNullable(main.workspaceProperty().get()).ifPresent(action);
  }

  /** Plain keys work wherever the control with the focus has no use of its own for them. */
  void onKey(KeyEvent event) {
    Node focused = window.getScene().getFocusOwner();
    if (context.sheets().isVisible()) {
      return;
    }
    boolean operates =
        event.getCode() == KeyCode.SPACE
            || event.getCode() == KeyCode.ENTER
            || event.getCode().isArrowKey();
    // Alt and an arrow nudge the pin that is being written.
    if (event.isAltDown()
        && Optional.ofNullable(main.workspaceProperty().get())
            .filter(now -> now.room().pinEditor().openProperty().get())
            .isPresent()) {
      return;
    }
    boolean busy =
        focused instanceof TextInputControl
            || (operates
                && focused != null
                && !(focused instanceof StageCanvas)
                && focused.isFocusVisible());
    all.stream()
        .filter(action -> action.keys().match(event) && !(busy && action.isPlainKey()))
        .findFirst()
        .ifPresent(
            action -> {
              event.consume();
              action.run().run();
            });
  }

  private void focus(String name) {
    WorkspaceView.focus(window, name);
  }

  private void inRoom(String group, String title, String keys, Consumer<RoomViewModel> action) {
    add(group, title, keys, () -> inWorkspace(workspace -> action.accept(workspace.room())));
  }

  private void add(String group, String title, String keys, Runnable run) {
    all.add(new Action(group, title, KeyCombination.valueOf(keys), run));
  }
}
