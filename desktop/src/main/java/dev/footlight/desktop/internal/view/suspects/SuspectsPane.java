package dev.footlight.desktop.internal.view.suspects;

import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import dev.footlight.model.Suspect;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.beans.property.ReadOnlyIntegerWrapper;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The suspects, worst first, with their filters and the check's notes. */
public final class SuspectsPane extends VBox implements JavaView<SuspectsViewModel> {
  private final Views views;
  private final Watcher watcher;
  private final ReadOnlyIntegerWrapper count = new ReadOnlyIntegerWrapper();
  @InjectViewModel private SuspectsViewModel suspects;

  @Inject
  SuspectsPane(Views views, Watcher watcher) {
    this.views = views;
    this.watcher = watcher;
  }

  public void initialize() {
    ListView<Suspect> list = list(suspects.listed(), SuspectsPane::card, suspects::choose);
    named(list, "Suspects").setPrefHeight(100);
    VBox notes = styled(new VBox(), "notes");
    watcher.watch(suspects.summaryProperty(), summary -> list.setPlaceholder(placeholder(summary)));
    watcher.watch(suspects.currentProperty(), current -> select(list));
    watcher.watch(suspects.listed(), () -> count.set(suspects.listed().size()));
    watcher.watch(suspects.listed(), () -> select(list));
    watcher.watch(suspects.notesProperty(), texts -> showNotes(notes, texts));
    getChildren()
        .addAll(
            views.load(SuspectFilters.class),
            growing(list),
            shownIf(suspects.notesProperty().map(texts -> !texts.isEmpty()), notes));
  }

  public SideTab tab() {
    return SideTab.of("Suspects", this).counting(count).raisedBy(suspects.chosenProperty());
  }

  private void select(ListView<Suspect> list) {
    int row = suspects.listed().indexOf(suspects.currentProperty().get());
    list.getSelectionModel().clearAndSelect(row);
    if (row >= 0 && !list.isHover()) {
      list.scrollTo(Math.max(0, row - 1));
    }
  }

  private Node placeholder(String summary) {
    if (summary.isEmpty()) {
      return emptyState(
          Feather.SEARCH,
          "No dataset is on the stage",
          "Open one, and its unlikely labels are listed here, worst first.");
    }
    String help =
        suspects.checkingProperty().get()
            ? "Each shape is held against the others. You can look around meanwhile."
            : "The check misses small slips, and a mistake that is made everywhere. To see every"
                + " frame, check them off with Enter.";
    return emptyState(Feather.SEARCH, summary, help);
  }

  private static void showNotes(VBox notes, List<String> texts) {
    notes.getChildren().setAll(label("Notes", "heading"));
    texts.stream()
        .limit(4)
        .forEach(text -> notes.getChildren().add(wrapped(label(text, "detail"))));
    if (texts.size() > 4) {
      notes
          .getChildren()
          .add(
              explained(
                  String.join("\n", texts),
                  label("and " + (texts.size() - 4) + " more", "detail")));
    }
  }

  private static Node card(Suspect suspect) {
    Label kind =
        whole(label(suspect.kind().name(), "kind", suspect.isLikely() ? "likely" : "possible"));
    HBox head =
        row(
            kind,
            label(suspect.name(), "detail", "path"),
            spacer(),
            whole(label("frame " + (suspect.index() + 1), "detail")));
    return styled(new VBox(head, wrapped(label(suspect.reason()))), "card");
  }
}
