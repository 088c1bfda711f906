package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.emptyState;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.iconButton;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.model.Frame;
import dev.footlight.viewmodel.ComparisonViewModel;
import dev.footlight.viewmodel.DatasetViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import java.util.List;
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
final class StagePane extends VBox {
  StagePane(RoomViewModel room, DatasetViewModel dataset, ViewContext context) {
    StageCanvas canvas = new StageCanvas(room, context);
    VBox empty =
        emptyState(
            Feather.IMAGE,
            "Nothing is on this stage yet",
            "Drop a dataset here, or stream a model's output with 'footlight present'.");
    empty.getChildren().add(button("Open a dataset…", () -> dataset.choose(false), Styles.ACCENT));
    Label hover = label(room.pointer().descriptionProperty(), "chip");
    hover.setMouseTransparent(true);
    StackPane.setAlignment(hover, Pos.TOP_LEFT);
    HBox buttons = stageButtons(room);
    StackPane.setAlignment(buttons, Pos.TOP_RIGHT);
    List.of(hover, buttons).forEach(node -> StackPane.setMargin(node, new Insets(10)));
    StackPane layers =
        new StackPane(
            canvas,
            shownIf(room.stage().frameProperty().isNull(), empty),
            new BalloonLayer(room, context),
            buttons,
            shownIf(hover.textProperty().isNotEmpty(), hover),
            new PinEditorCard(room, canvas, context));
    layers.setMinSize(0, 0);
    getChildren()
        .addAll(
            header(room, context),
            growing(styled(layers, "stage")),
            new Filmstrip(room, context),
            shownIf(room.stage().frameProperty().isNotNull(), new PlayControls(room, context)));
  }

  private static Node header(RoomViewModel room, ViewContext context) {
    Label name =
        label(room.stage().frameProperty().map(Frame::name).orElse(""), Styles.TEXT_BOLD, "path");
    Button take = button("Take the stage", room.playback()::takeStage, Styles.SMALL);
    take.textProperty()
        .bind(
            room.playback()
                .leadingProperty()
                .map(leading -> leading ? "Bring everyone here" : "Take the stage"));
    return styled(
        row(
            name,
            label(room.playback().statusProperty(), Styles.TEXT_MUTED),
            spacer(),
            shownIf(room.playback().canTakeStageProperty(), take),
            iconButton(Feather.MAXIMIZE, "Fit (0)", room.viewport()::fit),
            new LayersMenu(context.preferences())),
        "stage-header");
  }

  private static HBox stageButtons(RoomViewModel room) {
    ComparisonViewModel comparison = room.comparison();
    Button compare = withIcon(Feather.REPEAT, button("", comparison::swap, Styles.SMALL));
    compare
        .textProperty()
        .bind(
            comparison
                .showingAfterProperty()
                .map(
                    after ->
                        after ? "Corrected. Show as pinned (C)" : "As pinned. Show corrected (C)"));
    Button follow =
        withIcon(
            Feather.EYE, button("Follow (F)", room.stage()::follow, Styles.SMALL, Styles.ACCENT));
    HBox buttons =
        row(
            shownIf(comparison.otherProperty().isNotNull(), compare),
            shownIf(room.stage().followingProperty().not(), follow));
    buttons.setMaxSize(USE_PREF_SIZE, USE_PREF_SIZE);
    return buttons;
  }
}
