package dev.footlight.desktop.internal.view.shell;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.PinExport;
import dev.footlight.viewmodel.MainViewModel;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import javafx.stage.Window;
import javafx.stage.WindowEvent;
import org.kordamp.ikonli.feather.Feather;

/** The menus, and the button that invites. */
public final class TopBar extends HBox implements JavaView<MainViewModel> {

  private final Actions actions;
  private final Watcher watcher;

  @InjectViewModel private MainViewModel main;

  @Inject
  TopBar(Actions actions, Watcher watcher) {
    this.actions = actions;
    this.watcher = watcher;
  }

  public void initialize() {
    MenuBar menus = new MenuBar(fileMenu(), roomMenu(), viewMenu(), menuOf("Help"));
    Button invite =
        withIcon(Feather.USER_PLUS, button("Invite", actions::invite, Styles.ACCENT, Styles.SMALL));
    Button save = withIcon(Feather.SAVE, button("Save…", main.saving()::begin, Styles.SMALL));
    explained("Write the fixes into the dataset's files. You first see what will change.", save);
    getStyleClass().addAll("row", "top-bar");
    getChildren()
        .addAll(
            label("Footlight", "brand"),
            menus,
            spacer(),
            shownIf(main.dataset().datasetProperty().isNotNull(), save),
            shownIf(main.workspaceProperty().isNotNull(), invite));
  }

  private Menu fileMenu() {
    Menu file = menuOf("File");
    // After the two items that open, and the one that saves.
    file.getItems()
        .addAll(
            3,
            List.of(
                item("Undo the last save…", main.saving()::undoLastSave), new SeparatorMenuItem()));
    file.getItems().addAll(2, List.of(recentMenu(), new SeparatorMenuItem()));
    file.getItems()
        .addAll(
            item("Export pins as JSON…", () -> main.export(PinExport.JSON)),
            item("Export pins as Markdown…", () -> main.export(PinExport.MARKDOWN)),
            new SeparatorMenuItem(),
            item("Quit", this::askToQuit));
    return file;
  }

  private void askToQuit() {
    Window window = getScene().getWindow();
    window.fireEvent(new WindowEvent(window, WindowEvent.WINDOW_CLOSE_REQUEST));
  }

  private Menu recentMenu() {
    Menu recent = new Menu("Open recent");
    watcher.watch(
        main.dataset().recentProperty(),
        paths -> {
          recent.getItems().setAll(paths.stream().map(this::recentItem).toList());
          recent.setDisable(paths.isEmpty());
        });
    return recent;
  }

  private MenuItem recentItem(Path path) {
    return item(path.toString(), () -> main.dataset().open(path));
  }

  private Menu roomMenu() {
    Menu room = menuOf("Room");
    room.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("Present my dataset here", main::presentStill),
            item(
                "Leave the stage",
                () -> actions.inWorkspace(now -> now.room().playback().leaveStage())),
            item(
                "Copy my personal link",
                () -> actions.inWorkspace(now -> now.invite().copyPersonalLink())));
    return room;
  }

  private Menu viewMenu() {
    return new Menu(
        "_View",
        null,
        item("Dark theme", main.preferences().darkProperty()),
        item("Fetch images by URL", main.preferences().imagesByUrlProperty()));
  }

  private Menu menuOf(String group) {
    return new Menu("_" + group, null, actions.menuItems(group).toArray(MenuItem[]::new));
  }
}
