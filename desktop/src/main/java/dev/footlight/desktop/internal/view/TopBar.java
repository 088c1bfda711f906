package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.item;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.model.PinExport;
import dev.footlight.viewmodel.MainViewModel;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** The menus, and the button that invites. */
final class TopBar extends HBox {
  TopBar(MainViewModel main, Actions actions, ViewContext context) {
    Menu recent = new Menu("Open recent");
    context.watch(
        main.dataset().recentProperty(),
        paths -> {
          recent
              .getItems()
              .setAll(
                  paths.stream()
                      .map(path -> item(path.toString(), () -> main.dataset().open(path)))
                      .toList());
          recent.setDisable(paths.isEmpty());
        });
    List<MenuItem> opening = actions.menuItems("File");
    Menu file =
        new Menu(
            "_File",
            null,
            opening.get(0),
            opening.get(1),
            recent,
            new SeparatorMenuItem(),
            opening.get(2),
            item("Export pins as JSON…", () -> main.export(PinExport.JSON)),
            item("Export pins as Markdown…", () -> main.export(PinExport.MARKDOWN)),
            new SeparatorMenuItem(),
            item("Quit", () -> getScene().getWindow().hide()));
    Menu room = new Menu("_Room", null, actions.menuItems("Room").toArray(MenuItem[]::new));
    room.getItems()
        .addAll(
            new SeparatorMenuItem(),
            item("Present my dataset here", main::present),
            item(
                "Leave the stage",
                () -> actions.inWorkspace(now -> now.room().playback().leaveStage())),
            item(
                "Copy my personal link",
                () -> actions.inWorkspace(now -> now.invite().copyPersonalLink())));
    Menu view =
        new Menu(
            "_View",
            null,
            item("Dark theme", main.preferences().darkProperty()),
            item("Fetch images by URL", main.preferences().imagesByUrlProperty()));
    Menu help = new Menu("_Help", null, actions.menuItems("Help").toArray(MenuItem[]::new));
    Button invite =
        withIcon(Feather.USER_PLUS, button("Invite", actions::invite, Styles.ACCENT, Styles.SMALL));
    getStyleClass().addAll("row", "top-bar");
    getChildren()
        .addAll(
            label("Footlight", "brand"),
            new MenuBar(file, room, view, help),
            spacer(),
            shownIf(main.workspaceProperty().isNotNull(), invite));
  }
}
