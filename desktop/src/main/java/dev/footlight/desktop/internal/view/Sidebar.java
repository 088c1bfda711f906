package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.field;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.whole;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.viewmodel.PeopleViewModel;
import dev.footlight.viewmodel.RoomsViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import javafx.beans.binding.Bindings;
import javafx.beans.property.SimpleStringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The rooms, and the people in the open one. */
final class Sidebar extends VBox {
  private final WorkspaceViewModel workspace;
  private final StackPane people = new StackPane();

  Sidebar(WorkspaceViewModel workspace, ViewContext context) {
    this.workspace = workspace;
    RoomsViewModel rooms = workspace.rooms();
    ListView<RoomsViewModel.Entry> list =
        named(list(rooms.entries(), Sidebar::room, entry -> rooms.open(entry.name())), "Rooms");
    context.watch(
        rooms.entries(), () -> list.setPrefHeight(Math.min(9, rooms.entries().size()) * 32 + 4));
    list.setMinHeight(USE_PREF_SIZE);
    TextField create = styled(field("New room", new SimpleStringProperty("")), Styles.SMALL);
    create.setOnAction(
        event -> {
          if (rooms.open(create.getText())) {
            create.clear();
          }
        });
    VBox.setMargin(create, new Insets(0, 6, 10, 6));
    getStyleClass().add("sidebar");
    getChildren()
        .addAll(
            label("Rooms", "heading"), list, create, label("Here now", "heading"), growing(people));
  }

  void showPeople(PeopleViewModel room, ViewContext context) {
    ObservableList<String> present = FXCollections.observableArrayList();
    context.watch(room.present(), () -> present.setAll(room.present()));
    ListView<String> list =
        named(list(present, this::person, workspace.rooms()::openPrivate), "People");
    list.setPrefHeight(0);
    people
        .getChildren()
        .setAll(
            list,
            shownIf(
                Bindings.size(present).isEqualTo(1),
                styled(
                    wrapped(label("Nobody else is here. Invite your team.", "detail")), "alone")));
    people.setAlignment(Pos.TOP_LEFT);
  }

  private Node person(String name) {
    boolean me = name.equals(workspace.member());
    HBox line =
        row(
            styled(new Region(), "dot", "online"),
            label(name),
            whole(label(me ? "you" : "", "detail")));
    if (!me) {
      Tooltip.install(line, new Tooltip("Message " + name + " in private"));
    }
    return styled(line, "entry");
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
