package dev.footlight.desktop.internal.view.rooms;

import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.PeopleViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import jakarta.inject.Inject;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;

/** Who is in the open room. */
public final class PeoplePane extends StackPane implements JavaView<PeopleViewModel> {

  private final WorkspaceViewModel workspace;
  private final Watcher watcher;

  @InjectViewModel private PeopleViewModel people;

  @Inject
  PeoplePane(WorkspaceViewModel workspace, Watcher watcher) {
    this.workspace = workspace;
    this.watcher = watcher;
  }

  public void initialize() {
    ObservableList<String> present = FXCollections.observableArrayList();
    watcher.watch(people.present(), () -> present.setAll(people.present()));
    ListView<String> list =
        named(list(present, this::person, workspace.rooms()::openPrivate), "People");
    list.setPrefHeight(0);
    Label alone = wrapped(label(people.whenAlone(), "detail", "alone"));
    getChildren().addAll(list, shownIf(Bindings.size(present).isEqualTo(1), alone));
    setAlignment(Pos.TOP_LEFT);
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
}
