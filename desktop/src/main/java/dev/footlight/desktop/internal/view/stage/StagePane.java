package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.viewmodel.ComparisonViewModel;
import dev.footlight.viewmodel.DatasetViewModel;
import dev.footlight.viewmodel.PointerViewModel;
import dev.footlight.viewmodel.StageViewModel;
import jakarta.inject.Inject;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The stage with all that is over it, the filmstrip and the play controls. */
public final class StagePane extends VBox implements JavaView<StageViewModel> {

  private final PointerViewModel pointer;
  private final ComparisonViewModel comparison;
  private final DatasetViewModel dataset;
  private final StageLayers features;
  private final Views views;

  @InjectViewModel private StageViewModel stage;

  @Inject
  StagePane(
      PointerViewModel pointer,
      ComparisonViewModel comparison,
      DatasetViewModel dataset,
      StageLayers features,
      Views views) {
    this.pointer = pointer;
    this.comparison = comparison;
    this.dataset = dataset;
    this.features = features;
    this.views = views;
  }

  public void initialize() {
    StackPane layers =
        new StackPane(
            views.load(StageCanvas.class),
            shownIf(stage.frameProperty().isNull(), empty()),
            views.load(BalloonLayer.class),
            inCorner(Pos.TOP_LEFT, hover()),
            inCorner(Pos.TOP_RIGHT, buttons()));
    layers.getChildren().addAll(features.over());
    layers.setMinSize(0, 0);
    StageHeader header = views.load(StageHeader.class);
    header.add(features.inHeader());
    getChildren()
        .addAll(
            header,
            features.above(),
            growing(styled(layers, "stage")),
            features.below(),
            views.load(Filmstrip.class),
            shownIf(stage.frameProperty().isNotNull(), views.load(PlayControls.class)));
  }

  private Node empty() {
    VBox empty =
        emptyState(
            Feather.IMAGE,
            "Nothing is on this stage yet",
            "Drop a dataset here, or stream a model's output with 'footlight present'.");
    empty.getChildren().add(button("Open a dataset…", () -> dataset.choose(false), Styles.ACCENT));
    return empty;
  }

  private Node hover() {
    Label hover = label(pointer.descriptionProperty(), "chip");
    hover.setMouseTransparent(true);
    return shownIf(hover.textProperty().isNotEmpty(), hover);
  }

  private Node buttons() {
    Button compare = withIcon(Feather.REPEAT, button("", comparison::swap, Styles.SMALL));
    compare.textProperty().bind(comparison.showingAfterProperty().map(StagePane::swapTitle));
    Button follow =
        withIcon(Feather.EYE, button("Follow (F)", stage::follow, Styles.SMALL, Styles.ACCENT));
    HBox buttons =
        row(
            shownIf(comparison.otherProperty().isNotNull(), compare),
            shownIf(stage.followingProperty().not(), follow));
    buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    return buttons;
  }

  private static String swapTitle(boolean showingAfter) {
    return showingAfter ? "Corrected. Show as pinned (C)" : "As pinned. Show corrected (C)";
  }

  private static Node inCorner(Pos corner, Node node) {
    StackPane.setAlignment(node, corner);
    StackPane.setMargin(node, new Insets(10));
    return node;
  }
}
