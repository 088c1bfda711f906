package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.iconButton;
import static dev.footlight.desktop.internal.view.Controls.item;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.whole;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.StageViewModel;
import java.text.DecimalFormat;
import java.util.List;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.Slider;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;

/** Play, step, scrub, speed, and going to a frame. */
final class PlayControls extends HBox {
  private static final List<Double> SPEEDS = List.of(0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0);

  private boolean updating;

  PlayControls(RoomViewModel room, ViewContext context) {
    PlaybackViewModel playback = room.playback();
    Button play = iconButton(Feather.PLAY, "Play or pause", playback::playOrPause);
    context.watch(
        playback.playingProperty(),
        playing -> withIcon(playing ? Feather.PAUSE : Feather.PLAY, play));
    getStyleClass().addAll("row", "play-controls");
    getChildren()
        .addAll(
            iconButton(Feather.SKIP_BACK, "Previous frame", () -> playback.step(-1)),
            play,
            iconButton(Feather.SKIP_FORWARD, "Next frame", () -> playback.step(1)),
            growing(scrubber(room, context)),
            position(room, context),
            shownIf(playback.leadingProperty(), speed(playback)));
  }

  private Slider scrubber(RoomViewModel room, ViewContext context) {
    StageViewModel stage = room.stage();
    Slider slider = named(styled(new Slider(), Styles.SMALL), "Scrubber");
    slider.setBlockIncrement(1);
    slider.setMinWidth(40);
    Runnable update =
        () -> {
          if (!slider.isValueChanging()) {
            updating = true;
            slider.setMin(stage.firstProperty().get());
            slider.setMax(stage.lastProperty().get());
            slider.setValue(stage.indexProperty().get());
            updating = false;
          }
        };
    Stream.<ObservableValue<?>>of(
            stage.firstProperty(),
            stage.lastProperty(),
            stage.indexProperty(),
            slider.valueChangingProperty())
        .forEach(value -> context.watch(value, unused -> update.run()));
    slider
        .valueProperty()
        .subscribe(
            (before, now) -> {
              if (!updating) {
                room.playback().goTo((int) Math.round(now.doubleValue()));
              }
            });
    return slider;
  }

  /** It shows the position until it is typed in. */
  private static TextField position(RoomViewModel room, ViewContext context) {
    TextField field =
        styled(named(new TextField(), "Frame number or name"), Styles.SMALL, "position");
    field.setTooltip(new Tooltip("Go to a frame by number or name"));
    context.watch(
        room.stage().positionProperty(),
        text -> {
          if (!field.isFocused()) {
            field.setText(text);
          }
        });
    field.setPromptText("Number or name");
    field
        .focusedProperty()
        .subscribe(focused -> field.setText(focused ? "" : room.stage().positionProperty().get()));
    field.setOnAction(
        event -> {
          room.playback().goTo(field.getText());
          WorkspaceView.focus(field.getScene().getRoot(), "Stage");
        });
    return field;
  }

  private static MenuButton speed(PlaybackViewModel playback) {
    MenuButton menu =
        named(whole(styled(new MenuButton(), Styles.FLAT, "quiet", "speed")), "Speed");
    menu.textProperty().bind(playback.speedProperty().map(speed -> describe(speed.doubleValue())));
    SPEEDS.forEach(
        speed ->
            menu.getItems().add(item(describe(speed), () -> playback.speedProperty().set(speed))));
    return menu;
  }

  private static String describe(double speed) {
    return new DecimalFormat("0.##").format(speed) + " fps";
  }
}
