package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.StageViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.scene.control.Slider;

/** The slider over all the frames that can be gone to. */
public final class Scrubber extends Slider implements JavaView<PlaybackViewModel> {

  private final StageViewModel stage;
  private final Watcher watcher;
  private boolean updating;
  @InjectViewModel private PlaybackViewModel playback;

  @Inject
  Scrubber(StageViewModel stage, Watcher watcher) {
    this.stage = stage;
    this.watcher = watcher;
  }

  public void initialize() {
    named(styled(this, Styles.SMALL), "Scrubber");
    setBlockIncrement(1);
    setMinWidth(40);
    setPickOnBounds(false);
    watcher.watchAll(
        List.of(
            stage.firstProperty(),
            stage.lastProperty(),
            stage.indexProperty(),
            valueChangingProperty()),
        this::followStage);
    valueProperty().subscribe((before, now) -> moved(now.doubleValue()));
  }

  private void followStage() {
    if (!isValueChanging()) {
      updating = true;
      setMin(stage.firstProperty().get());
      setMax(stage.lastProperty().get());
      setValue(stage.indexProperty().get());
      updating = false;
    }
  }

  private void moved(double value) {
    if (!updating) {
      playback.goTo((int) Math.round(value));
    }
  }
}
