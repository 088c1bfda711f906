package dev.footlight.desktop.internal.view.review;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.title;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.withKey;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Aside;
import dev.footlight.viewmodel.review.PointViewModel;
import dev.footlight.viewmodel.review.ProgressViewModel;
import dev.footlight.viewmodel.review.ToolsViewModel;
import jakarta.inject.Inject;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Over the picture: the tools, undo and redo, placing a point, and checking the frame off. */
public final class ToolsBar extends HBox implements JavaView<ToolsViewModel> {
  private final PointViewModel point;
  private final ProgressViewModel progress;
  private final Watcher watcher;
  @InjectViewModel private ToolsViewModel tools;

  @Inject
  ToolsBar(PointViewModel point, ProgressViewModel progress, Watcher watcher) {
    this.point = point;
    this.progress = progress;
    this.watcher = watcher;
  }

  public void initialize() {
    tools.openDatasetsWith(ToolsViewModel.Tool.FIX);
    Button undo = iconButton(Feather.CORNER_UP_LEFT, "Undo my last fix", tools::undo);
    Button redo = iconButton(Feather.CORNER_UP_RIGHT, "Redo", tools::redo);
    undo.disableProperty().bind(tools.canUndoProperty().not());
    redo.disableProperty().bind(tools.canRedoProperty().not());
    Aside hint = new Aside(label(tools.toolProperty().map(ToolsBar::hint), "detail"));
    getStyleClass().addAll("row", "tools-bar");
    getChildren()
        .addAll(
            whole(toolButtons()), whole(new HBox(undo, redo)), hint, placeMenu(), checkButton());
    shownIf(tools.canFixProperty(), this);
  }

  private static String hint(ToolsViewModel.Tool tool) {
    return tool == ToolsViewModel.Tool.FIX
        ? "Drag a point, or click it."
        : "Click a spot to ask about it.";
  }

  private HBox toolButtons() {
    ToggleGroup group = new ToggleGroup();
    HBox buttons =
        new HBox(
            toolButton(ToolsViewModel.Tool.FIX, "V", group),
            toolButton(ToolsViewModel.Tool.PIN, "I", group));
    keepOneSelected(group);
    return styled(buttons, "filters");
  }

  private ToggleButton toolButton(ToolsViewModel.Tool tool, String key, ToggleGroup group) {
    ToggleButton button =
        named(withKey(key, whole(new ToggleButton(title(tool)))), title(tool) + " tool");
    button.setToggleGroup(group);
    button.setOnAction(event -> tools.use(tool));
    watcher.watch(
        tools.toolProperty(),
        now -> {
          if (now == tool) {
            button.setSelected(true);
          }
        });
    return explained(hint(tool), button);
  }

  private Node placeMenu() {
    MenuButton menu =
        named(styled(new MenuButton(), Styles.FLAT, Styles.SMALL, "quiet"), "Place a point");
    menu.textProperty().bind(point.unlabelledProperty().map(all -> "Place (" + all.size() + ")"));
    menu.setOnShowing(
        event ->
            menu.getItems()
                .setAll(point.unlabelledProperty().get().stream().map(this::placeItem).toList()));
    return shownIf(
        point.unlabelledProperty().map(all -> !all.isEmpty()),
        explained("Place a point that is not labelled", menu));
  }

  private MenuItem placeItem(PointViewModel.Choice choice) {
    return item(
        choice.name(),
        () -> {
          tools.use(ToolsViewModel.Tool.FIX);
          point.choose(choice.shape(), choice.point());
        });
  }

  private static ContentDisplay keyShown(ToolsViewModel.Tool tool) {
    return tool == ToolsViewModel.Tool.FIX ? ContentDisplay.RIGHT : ContentDisplay.TEXT_ONLY;
  }

  private Node checkButton() {
    Button check = withKey("Enter", button("", progress::checkAndGoOn, Styles.SMALL));
    check
        .textProperty()
        .bind(
            progress.checkedProperty().map(checked -> checked ? "Next unchecked" : "Mark checked"));
    // With the Pin tool, Enter pins.
    check.contentDisplayProperty().bind(tools.toolProperty().map(ToolsBar::keyShown));
    return explained("Mark this frame as checked, and go to the next that is not", check);
  }
}
