package dev.footlight.desktop.internal.view.rooms;

import static dev.footlight.desktop.internal.view.widgets.Controls.field;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.RoomsViewModel;
import jakarta.inject.Inject;
import javafx.beans.property.SimpleStringProperty;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rooms, and the people in the open one. */
public final class Sidebar extends VBox implements JavaView<RoomsViewModel> {

  private final Watcher watcher;
  private final StackPane people = new StackPane();
  @InjectViewModel private RoomsViewModel rooms;

  @Inject
  Sidebar(Watcher watcher) {
    this.watcher = watcher;
  }

  public void initialize() {
    ListView<RoomsViewModel.Entry> list =
        named(list(rooms.entries(), Sidebar::room, entry -> rooms.open(entry.name())), "Rooms");
    watcher.watch(
        rooms.entries(), () -> list.setPrefHeight(Math.min(9, rooms.entries().size()) * 32 + 4));
    list.setMinHeight(USE_PREF_SIZE);
    getStyleClass().add("sidebar");
    getChildren()
        .addAll(
            label("Rooms", "heading"),
            list,
            newRoom(),
            label("Here now", "heading"),
            growing(people));
  }

  /** The sidebar outlives a room, and the room's people do not. */
  public void show(PeoplePane present) {
    people.getChildren().setAll(present);
  }

  private TextField newRoom() {
    TextField create = styled(field("New room", new SimpleStringProperty("")), Styles.SMALL);
    create.setOnAction(
        event -> {
          if (rooms.open(create.getText())) {
            create.clear();
          }
        });
    VBox.setMargin(create, new Insets(0, 6, 10, 6));
    return create;
  }

  private static Node room(RoomsViewModel.Entry entry) {
    boolean direct = entry.name().startsWith("@");
    HBox line =
        styled(
            row(
                new FontIcon(direct ? Feather.AT_SIGN : Feather.HASH),
                label(entry.name().substring(direct ? 1 : 0)),
                spacer()),
            "entry");
    if (entry.open()) {
      styled(line, "open");
    }
    if (entry.unread() > 0) {
      line.getChildren()
          .add(whole(label(entry.unread() > 99 ? "99+" : Long.toString(entry.unread()), "badge")));
    }
    return line;
  }
}
