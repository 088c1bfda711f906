package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Focus;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.StageViewModel;
import jakarta.inject.Inject;
import java.text.DecimalFormat;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** Play, step, scrub, speed, and going to a frame. */
public final class PlayControls extends HBox implements JavaView<PlaybackViewModel> {
  private static final List<Double> SPEEDS = List.of(0.5, 1.0, 2.0, 5.0, 10.0, 30.0, 60.0);

  private final StageViewModel stage;
  private final Views views;
  private final Watcher watcher;

  @InjectViewModel private PlaybackViewModel playback;

  @Inject
  PlayControls(StageViewModel stage, Views views, Watcher watcher) {
    this.stage = stage;
    this.views = views;
    this.watcher = watcher;
  }

  public void initialize() {
    Button play = iconButton(Feather.PLAY, "Play or pause", playback::playOrPause);
    watcher.watch(
        playback.playingProperty(),
        playing -> withIcon(playing ? Feather.PAUSE : Feather.PLAY, play));
    var playingAlone = playback.playingProperty().and(stage.followingProperty().not());
    getStyleClass().addAll("row", "play-controls");
    getChildren()
        .addAll(
            iconButton(Feather.SKIP_BACK, "Previous frame", () -> playback.step(-1)),
            play,
            iconButton(Feather.SKIP_FORWARD, "Next frame", () -> playback.step(1)),
            growing(new StackPane(views.load(ScrubberMarks.class), views.load(Scrubber.class))),
            position(),
            shownIf(playback.leadingProperty().or(playingAlone), speed()));
  }

  /** It shows the position until it is typed in. */
  private TextField position() {
    TextField field =
        styled(named(new TextField(), "Frame number or name"), Styles.SMALL, "position");
    field.setTooltip(new Tooltip("Go to a frame by number, name or path"));
    watcher.watch(
        stage.positionProperty(),
        text -> {
          if (!field.isFocused()) {
            field.setText(text);
          }
        });
    field.setPromptText("Number or name");
    field
        .focusedProperty()
        .subscribe(focused -> field.setText(focused ? "" : stage.positionProperty().get()));
    field.setOnAction(
        event -> {
          playback.goTo(field.getText());
          Focus.onStage(getScene().getRoot());
        });
    return field;
  }

  private MenuButton speed() {
    MenuButton menu =
        named(whole(styled(new MenuButton(), Styles.FLAT, "quiet", "speed")), "Speed");
    menu.textProperty().bind(playback.speedProperty().map(speed -> describe(speed.doubleValue())));
    for (double speed : SPEEDS) {
      menu.getItems().add(item(describe(speed), () -> playback.speedProperty().set(speed)));
    }
    return menu;
  }

  private static String describe(double speed) {
    return new DecimalFormat("0.##").format(speed) + " fps";
  }
}
