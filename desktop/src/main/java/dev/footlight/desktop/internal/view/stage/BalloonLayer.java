package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.UserTexts;
import dev.footlight.model.Box;
import dev.footlight.model.Point;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.Balloon;
import dev.footlight.viewmodel.BalloonsViewModel;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import jakarta.inject.Inject;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.animation.FadeTransition;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;
import org.jspecify.annotations.Nullable;

/** The balloons over the stage. The view model says where each goes. */
public final class BalloonLayer extends Region implements JavaView<BalloonsViewModel> {
  private static final double MOST_WIDTH = 300;

  /** A balloon's body, and the line from it to its pin. */
  private record Drawn(VBox body, Line tail) {}

  private final StageViewModel stage;
  private final ViewportViewModel viewport;
  private final UserTexts texts;
  private final UiScope ui;
  private final Watcher watcher;
  private final Map<Balloon, Drawn> drawn = new LinkedHashMap<>();
  @InjectViewModel private BalloonsViewModel viewModel;

  @Inject
  BalloonLayer(
      StageViewModel stage,
      ViewportViewModel viewport,
      UserTexts texts,
      UiScope ui,
      Watcher watcher) {
    this.stage = stage;
    this.viewport = viewport;
    this.texts = texts;
    this.ui = ui;
    this.watcher = watcher;
  }

  public void initialize() {
    setMouseTransparent(true);
    watcher.watch(viewModel.balloons(), ui.coalesce(this::update)::request);
    watcher.watch(viewport.placementProperty(), placement -> requestLayout());
    watcher.watch(
        stage.indexProperty(),
        index -> {
          if (!drawn.isEmpty()) {
            requestLayout();
          }
        });
  }

  @Override
  protected void layoutChildren() {
    Map<Balloon, Box> places = viewModel.layOut(this::measure);
    drawn.forEach(
        (balloon, nodes) ->
            place(nodes, places.get(balloon), viewModel.spot(balloon).orElse(null)));
  }

  private static void place(Drawn nodes, @Nullable Box box, @Nullable Point spot) {
    Line tail = nodes.tail();
    nodes.body().setVisible(box != null);
    tail.setVisible(box != null && spot != null);
    if (box != null) {
      nodes
          .body()
          .resizeRelocate(Math.rint(box.x()), Math.rint(box.y()), box.width(), box.height());
    }
    if (box != null && spot != null) {
      tail.setStartX(spot.x());
      tail.setStartY(spot.y());
      tail.setEndX(Math.max(box.x() + 12, Math.min(box.x() + box.width() - 12, spot.x())));
      tail.setEndY(Math.max(box.y(), Math.min(box.y() + box.height(), spot.y())));
    }
  }

  private Box measure(Balloon balloon) {
    Drawn nodes = drawn.get(balloon);
    if (nodes == null) {
      return new Box(0, 0, 0, 0);
    }
    double width = Math.ceil(Math.min(MOST_WIDTH, nodes.body().prefWidth(-1) + 1));
    return new Box(0, 0, width, Math.ceil(nodes.body().prefHeight(width)));
  }

  private void update() {
    drawn.forEach(
        (balloon, nodes) -> {
          if (!viewModel.balloons().contains(balloon)) {
            getChildren().removeAll(nodes.body(), nodes.tail());
          }
        });
    drawn.keySet().retainAll(viewModel.balloons());
    viewModel.balloons().forEach(balloon -> drawn.computeIfAbsent(balloon, this::draw));
  }

  private Drawn draw(Balloon balloon) {
    VBox body = styled(new VBox(member(balloon.from()), texts.of(balloon.text())), "balloon");
    Line tail = styled(new Line(), "balloon-tail");
    tail.setManaged(false);
    tail.opacityProperty().bind(body.opacityProperty());
    FadeTransition fade =
        new FadeTransition(
            javafx.util.Duration.millis((double) viewModel.fadeTime().toMillis()), body);
    fade.setToValue(0);
    balloon
        .fadingProperty()
        .subscribe(
            fading -> {
              if (fading) {
                fade.play();
              }
            });
    getChildren().add(0, tail);
    getChildren().add(body);
    return new Drawn(body, tail);
  }
}
