package dev.footlight.desktop.internal.view.shell;

import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.rooms.InviteSheet;
import dev.footlight.desktop.internal.view.rooms.JoinSheet;
import dev.footlight.desktop.internal.view.stage.StageCanvas;
import dev.footlight.desktop.internal.view.widgets.Controls;
import dev.footlight.desktop.internal.view.widgets.Focus;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.model.PinExport;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.PreferencesViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import dev.footlight.viewmodel.review.ToolsViewModel;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.beans.property.BooleanProperty;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextInputControl;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Everything that has a key. The menus, the key handler and the help sheet all read this list. */
@Singleton
final class Actions {
  private static final double ZOOM = 1.5;

  /** The group of second keys, and of those that the help sheet lists in one line. */
  private static final String UNLISTED = "";

  private final List<Action> all = new ArrayList<>();
  private final MainViewModel main;
  private final Sheets sheets;
  private final Views views;

  @Inject
  Actions(MainViewModel main, Sheets sheets, Views views) {
    this.main = main;
    this.sheets = sheets;
    this.views = views;
    addMenuKeys();
    addReviewKeys();
    addFixKeys();
    addNudgeKeys("", 1);
    addNudgeKeys("Shift+", 10);
    addStageKeys();
    addLayerKeys();
    addPinKeys();
  }

  private void addMenuKeys() {
    add("File", "Open a dataset…", "Shortcut+O", () -> main.dataset().choose(false));
    add("File", "Open a folder…", "Shortcut+Shift+O", () -> main.dataset().choose(true));
    add("File", "Save the fixes…", "Shortcut+S", () -> main.saving().begin());
    add("File", "Export pins as CSV…", "Shortcut+E", () -> main.export(PinExport.CSV));
    add("Room", "Invite…", "Shortcut+I", this::invite);
    add("Room", "Join by link…", "Shortcut+J", this::leaveToJoin);
    add("Room", "New room…", "Shortcut+N", () -> focus("New room"));
    add("Room", "Next room", "Alt+Down", () -> inWorkspace(now -> now.rooms().step(1)));
    add("Room", "Previous room", "Alt+Up", () -> inWorkspace(now -> now.rooms().step(-1)));
    add("Room", "Write a message", "Shortcut+M", () -> focus("Message"));
    add("Room", "Search messages", "Shortcut+F", () -> focus("Search messages"));
    add("Room", "Go to a frame", "Shortcut+G", () -> focus("Frame number or name"));
    add("Help", "Keyboard shortcuts", "F1", () -> HelpSheet.show(all, sheets));
  }

  private void addReviewKeys() {
    inRoom("Review", "Next suspect", "S", room -> room.suspects().next());
    inRoom("Review", "Previous suspect", "Shift+S", room -> room.suspects().previous());
    inRoom("Review", "Accept, and go on", "A", Actions::accept);
    inRoom("Review", "Dismiss, and go on", "D", room -> room.suspects().dismiss());
    when(
        Actions::isFixing,
        "Review",
        "Checked, and go on",
        "Enter",
        room -> room.progress().checkAndGoOn());
    inRoom("Review", "Not checked", "Shift+Enter", room -> room.progress().uncheck());
    // A text field has an undo of its own.
    Predicate<RoomViewModel> notTyping = room -> !isTyping();
    when(notTyping, "Review", "Undo my last fix", "Shortcut+Z", room -> room.tools().undo());
    when(notTyping, "Review", "Redo", "Shortcut+Shift+Z", room -> room.tools().redo());
    when(notTyping, UNLISTED, "Redo", "Shortcut+Y", room -> room.tools().redo());
  }

  private void addFixKeys() {
    inRoom("Fixing", "Fix tool", "V", room -> room.tools().use(ToolsViewModel.Tool.FIX));
    inRoom("Fixing", "Next point", "Period", room -> stepPoint(room, 1));
    inRoom("Fixing", "Previous point", "Comma", room -> stepPoint(room, -1));
    inRoom("Fixing", "Hidden or visible", "H", room -> room.point().hideOrShow());
    inRoom("Fixing", "Unlabel", "Delete", room -> room.point().unlabel());
    when(Actions::holdsAPoint, UNLISTED, "Unlabel", "Backspace", room -> room.point().unlabel());
    inRoom("Fixing", "Swap with another", "W", room -> room.point().swap());
    inRoom("Fixing", "Exchange left and right", "X", room -> room.point().exchangeSides());
    when(
        Actions::holdsAPoint, "Fixing", "Let go of the point", "Esc", room -> room.point().letGo());
  }

  /** These come before the stage's keys, which step frames while no point is chosen. */
  private void addNudgeKeys(String modifier, int pixels) {
    addNudgeKey(modifier + "Left", -pixels, 0);
    addNudgeKey(modifier + "Right", pixels, 0);
    addNudgeKey(modifier + "Up", 0, -pixels);
    addNudgeKey(modifier + "Down", 0, pixels);
  }

  private void addNudgeKey(String keys, int right, int down) {
    when(Actions::holdsAPoint, UNLISTED, "Nudge", keys, room -> room.point().nudge(right, down));
  }

  private static void accept(RoomViewModel room) {
    if (room.pins().canAcceptProperty().get()) {
      room.pins().accept();
    } else {
      room.suspects().accept();
    }
  }

  private static void stepPoint(RoomViewModel room, int by) {
    if (isFixing(room)) {
      room.point().step(by);
    } else {
      room.pointer().stepPoint(by);
    }
  }

  private static boolean isFixing(RoomViewModel room) {
    return room.tools().toolProperty().get() == ToolsViewModel.Tool.FIX;
  }

  private static boolean holdsAPoint(RoomViewModel room) {
    return room.point().chosenProperty().get() != null;
  }

  private void addStageKeys() {
    inRoom("Stage", "Play or pause", "Space", room -> room.playback().playOrPause());
    inRoom("Stage", "Previous frame", "Left", room -> room.playback().step(-1));
    inRoom("Stage", "Next frame", "Right", room -> room.playback().step(1));
    inRoom("Stage", "Follow the presenter", "F", room -> room.stage().follow());
    inRoom("Stage", "Take the stage", "T", room -> room.playback().takeStage());
    inRoom("Stage", "Zoom in", "Ignore Shift+Equals", room -> room.viewport().zoomBy(ZOOM));
    inRoom("Stage", "Zoom out", "Minus", room -> room.viewport().zoomBy(1 / ZOOM));
    inRoom("Stage", "Fit", "0", room -> room.viewport().fit());
  }

  private void addLayerKeys() {
    int digit = 1;
    for (PreferencesViewModel.Layer layer : PreferencesViewModel.Layer.values()) {
      BooleanProperty shown = main.preferences().shownProperty(layer);
      add(
          "Layers",
          Controls.title(layer),
          Integer.toString(digit++),
          () -> shown.set(!shown.get()));
    }
  }

  private void addPinKeys() {
    inRoom("Pins", "Pin tool", "I", room -> room.tools().use(ToolsViewModel.Tool.PIN));
    inRoom("Pins", "With it: pin the point", "Enter", room -> room.pointer().pinChosen());
    inRoom("Pins", "Next pin", "N", room -> room.pins().next());
    inRoom("Pins", "Previous pin", "P", room -> room.pins().previous());
    inRoom("Pins", "Resolve or reopen", "R", room -> room.pins().resolveOrReopen().execute());
    inRoom("Pins", "Before and after", "C", room -> room.comparison().swap());
  }

  List<MenuItem> menuItems(String group) {
    return all.stream()
        .filter(action -> action.group().equals(group))
        .map(Action::menuItem)
        .toList();
  }

  void invite() {
    inWorkspace(workspace -> views.load(InviteSheet.class).show());
  }

  void askToJoin() {
    views.load(JoinSheet.class).showUntil(main.workspaceProperty());
  }

  private void leaveToJoin() {
    main.saving().leaveIfAgreed("Join anyway", this::askToJoin);
  }

  void inWorkspace(Consumer<WorkspaceViewModel> action) {
    Optional.ofNullable(main.workspaceProperty().get()).ifPresent(action);
  }

  /** Plain keys work wherever the control with the focus has no use of its own for them. */
  void onKey(KeyEvent event) {
    // Alt and an arrow nudge the pin that is being written.
    if (sheets.isVisible() || (event.isAltDown() && isWritingAPin())) {
      return;
    }
    boolean busy = hasItsOwnUse(sheets.getScene().getFocusOwner(), event.getCode());
    for (Action action : all) {
      if (action.keys().match(event)
          && !(busy && action.isPlainKey())
          && action.applies().getAsBoolean()) {
        event.consume();
        action.run().run();
        return;
      }
    }
  }

  private boolean isWritingAPin() {
    return holds(room -> room.pinEditor().openProperty().get());
  }

  private boolean isTyping() {
    return sheets.getScene().getFocusOwner() instanceof TextInputControl;
  }

  private boolean holds(Predicate<RoomViewModel> condition) {
    WorkspaceViewModel workspace = main.workspaceProperty().get();
    return workspace != null && condition.test(workspace.room());
  }

  private static boolean hasItsOwnUse(@Nullable Node focused, KeyCode key) {
    boolean operates = key == KeyCode.SPACE || key == KeyCode.ENTER || key.isArrowKey();
    return focused instanceof TextInputControl
        || (operates
            && focused != null
            && !(focused instanceof StageCanvas)
            && focused.isFocusVisible());
  }

  private void focus(String name) {
    Focus.on(sheets.getScene().getRoot(), name);
  }

  private void inRoom(String group, String title, String keys, Consumer<RoomViewModel> action) {
    when(room -> true, group, title, keys, action);
  }

  private void when(
      Predicate<RoomViewModel> condition,
      String group,
      String title,
      String keys,
      Consumer<RoomViewModel> action) {
    Runnable run = () -> inWorkspace(workspace -> action.accept(workspace.room()));
    all.add(new Action(group, title, KeyCombination.valueOf(keys), () -> holds(condition), run));
  }

  /** {@code keys} is as {@link KeyCombination#valueOf} reads it. */
  private void add(String group, String title, String keys, Runnable run) {
    all.add(new Action(group, title, KeyCombination.valueOf(keys), () -> true, run));
  }
}
