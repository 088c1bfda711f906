package dev.footlight.desktop.internal.view.dataset;

import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.viewmodel.DatasetViewModel;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.ListView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;

/** The datasets in a folder that holds several. */
public final class ChoiceSheet extends StackPane implements JavaView<DatasetViewModel> {

  private final Sheets sheets;
  private final LatestWins sheet = new LatestWins();
  @InjectViewModel private DatasetViewModel viewModel;

  @Inject
  ChoiceSheet(Sheets sheets) {
    this.sheets = sheets;
  }

  public void initialize() {
    List<Path> choices = viewModel.choicesProperty().get();
    ListView<Path> list =
        list(FXCollections.observableList(choices), ChoiceSheet::line, this::open);
    list.setPrefHeight(Math.min(360, choices.size() * 52 + 4));
    getChildren().add(named(list, "Datasets"));
  }

  public void show() {
    sheet.start(
        () -> sheets.show("This folder holds several datasets", this, viewModel::dismissChoices));
  }

  private void open(Path path) {
    sheet.cancel();
    viewModel.open(path);
  }

  private static Node line(Path path) {
    return new VBox(
        label(String.valueOf(path.getFileName()), Styles.TEXT_BOLD),
        label(String.valueOf(path.getParent()), "detail", "path"));
  }
}
