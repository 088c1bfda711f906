package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.drawing.FrameMarks;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.StageViewModel;
import jakarta.inject.Inject;
import java.util.BitSet;
import java.util.List;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.shape.Rectangle;

/** Lanes above and below the scrubber, in which the features mark frames. */
public final class ScrubberMarks extends Region implements JavaView<StageViewModel> {
  /** Half the scrubber's thumb, by which its track is shorter at each end. */
  private static final double END = 7;

  private static final double LANE = 5;
  private static final double TRACK = 10;
  private static final double LEAST_WIDTH = 2;

  private final List<FrameMarks> lanes;
  private final PlaybackViewModel playback;
  private final Watcher watcher;
  private final Trigger repaint;
  private final Canvas canvas = new Canvas();
  @InjectViewModel private StageViewModel stage;

  @Inject
  ScrubberMarks(List<FrameMarks> lanes, PlaybackViewModel playback, UiScope ui, Watcher watcher) {
    this.lanes = lanes;
    this.playback = playback;
    this.watcher = watcher;
    repaint = ui.coalesce(this::paint);
  }

  public void initialize() {
    canvas.setManaged(false);
    getChildren().add(canvas);
    setMinHeight(lanes.size() * LANE + TRACK);
    setMaxHeight(getMinHeight());
    named(this, "Marked frames");
    Tooltip.install(this, legend());
    setOnMousePressed(event -> playback.goTo((int) Math.round((event.getX() - END) / pitch())));
    lanes.forEach(lane -> watcher.watch(lane.frames(), frames -> repaint.request()));
  }

  @Override
  protected void layoutChildren() {
    canvas.setWidth(getWidth());
    canvas.setHeight(getHeight());
    repaint.request();
  }

  private Tooltip legend() {
    HBox entries = row();
    for (FrameMarks lane : lanes) {
      entries.getChildren().add(new Label(lane.name(), new Rectangle(8, 8, lane.colour())));
    }
    Tooltip legend = new Tooltip();
    legend.setGraphic(entries);
    return legend;
  }

  private void paint() {
    GraphicsContext graphics = canvas.getGraphicsContext2D();
    graphics.clearRect(0, 0, canvas.getWidth(), canvas.getHeight());
    for (int i = 0; i < lanes.size(); i++) {
      graphics.setFill(lanes.get(i).colour());
      paintLane(
          lanes.get(i).frames().getValue(), i * LANE + (i < lanes.size() / 2 ? 0 : TRACK + 1));
    }
  }

  /** A run of frames is one mark, and no two start in one pixel, so any number of them is cheap. */
  private void paintLane(BitSet frames, double y) {
    double pitch = pitch();
    double width = Math.max(LEAST_WIDTH, Math.min(pitch, 2 * END));
    int start = frames.nextSetBit(0);
    while (start >= 0) {
      int end = frames.nextClearBit(start);
      double left = Math.rint(END + start * pitch - width / 2);
      canvas
          .getGraphicsContext2D()
          .fillRect(left, y, Math.rint((end - 1 - start) * pitch + width), LANE - 1);
      start =
          frames.nextSetBit(Math.max(end, (int) Math.min(Integer.MAX_VALUE, start + 1 / pitch)));
    }
  }

  /** The distance from one frame to the next. */
  private double pitch() {
    return Math.max(1, getWidth() - 2 * END) / Math.max(1, stage.lastProperty().get());
  }
}
