package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.emptyState;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import dev.footlight.model.Dataset;
import dev.footlight.model.Problem;
import dev.footlight.viewmodel.DatasetViewModel;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** What is wrong with the dataset's files, and what was assumed in reading them. */
final class ProblemsPane extends StackPane {
  ProblemsPane(DatasetViewModel viewModel, ViewContext context) {
    context.watch(
        viewModel.datasetProperty(),
        dataset ->
            getChildren()
                .setAll(
                    dataset == null
                        ? emptyState(
                            Feather.FOLDER,
                            "No dataset of yours is open",
                            "Open one, and what is wrong with its files is listed here.")
                        : content(dataset, viewModel)));
  }

  private static Node content(Dataset dataset, DatasetViewModel viewModel) {
    ListView<Problem> problems =
        list(
            FXCollections.observableList(dataset.problems()),
            problem ->
                styled(
                    new VBox(
                        label(
                            problem.file() + (problem.line() > 0 ? ":" + problem.line() : ""),
                            "detail",
                            "path"),
                        wrapped(label(problem.message()))),
                    "card"),
            viewModel::goTo);
    problems.setPlaceholder(
        emptyState(
            Feather.CHECK_CIRCLE,
            "No problems",
            "The labels were read, and their images were found."));
    VBox notes = styled(new VBox(label("Notes", "heading")), "notes");
    dataset.notes().stream()
        .limit(6)
        .forEach(note -> notes.getChildren().add(wrapped(label(note, "detail"))));
    return dataset.notes().isEmpty()
        ? named(problems, "Problems")
        : new VBox(growing(named(problems, "Problems")), notes);
  }
}
