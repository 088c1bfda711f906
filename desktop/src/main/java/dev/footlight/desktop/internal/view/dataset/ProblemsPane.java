package dev.footlight.desktop.internal.view.dataset;

import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import dev.footlight.model.Dataset;
import dev.footlight.model.Problem;
import dev.footlight.viewmodel.DatasetViewModel;
import jakarta.inject.Inject;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What is wrong with the dataset's files, and what was assumed in reading them. */
public final class ProblemsPane extends StackPane implements JavaView<DatasetViewModel> {

  private final Watcher watcher;

  @InjectViewModel private DatasetViewModel viewModel;

  @Inject
  ProblemsPane(Watcher watcher) {
    this.watcher = watcher;
  }

  public void initialize() {
    watcher.watch(
        viewModel.datasetProperty(),
        dataset -> getChildren().setAll(dataset == null ? noDataset() : content(dataset)));
  }

  public SideTab tab() {
    return SideTab.of("Problems", this)
        .counting(viewModel.datasetProperty().map(dataset -> dataset.problems().size()).orElse(0));
  }

  private static Node noDataset() {
    return emptyState(
        Feather.FOLDER,
        "No dataset of yours is open",
        "Open one, and what is wrong with its files is listed here.");
  }

  private Node content(Dataset dataset) {
    ListView<Problem> problems =
        list(FXCollections.observableList(dataset.problems()), ProblemsPane::card, viewModel::goTo);
    problems.setPlaceholder(
        emptyState(
            Feather.CHECK_CIRCLE,
            "No problems",
            "The labels were read, and their images were found."));
    named(problems, "Problems");
    return dataset.notes().isEmpty() ? problems : new VBox(growing(problems), notes(dataset));
  }

  private static Node card(Problem problem) {
    String place = problem.file() + (problem.line() > 0 ? ":" + problem.line() : "");
    return styled(
        new VBox(label(place, "detail", "path"), wrapped(label(problem.message()))), "card");
  }

  private static Node notes(Dataset dataset) {
    VBox notes = styled(new VBox(label("Notes", "heading")), "notes");
    dataset.notes().stream()
        .limit(6)
        .forEach(note -> notes.getChildren().add(wrapped(label(note, "detail"))));
    return notes;
  }
}
