package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.member;
import static dev.footlight.desktop.internal.view.Controls.styled;

import dev.footlight.model.Box;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.Balloon;
import dev.footlight.viewmodel.BalloonsViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import java.util.LinkedHashMap;
import java.util.Map;
import javafx.animation.FadeTransition;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Line;

/** The balloons over the stage. The view model says where each goes. */
final class BalloonLayer extends Region {
  private static final double MOST_WIDTH = 300;

  /** A balloon's body, and the line from it to its pin. */
  private record Drawn(VBox body, Line tail) {}

  private final BalloonsViewModel viewModel;
  private final ViewContext context;
  private final Map<Balloon, Drawn> drawn = new LinkedHashMap<>();

  BalloonLayer(RoomViewModel room, ViewContext context) {
    this.context = context;
    viewModel = room.balloons();
    setMouseTransparent(true);
    context.watch(viewModel.balloons(), context.ui().coalesce(this::update)::request);
    context.watch(room.viewport().placementProperty(), placement -> requestLayout());
    context.watch(
        room.stage().indexProperty(),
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
        (balloon, nodes) -> {
          Box box = places.get(balloon);
          Point spot = viewModel.spot(balloon).orElse(null);
          nodes.body().setVisible(box != null);
          nodes.tail().setVisible(box != null && spot != null);
          if (box != null) {
            nodes
                .body()
                .resizeRelocate(Math.rint(box.x()), Math.rint(box.y()), box.width(), box.height());
          }
          if (box != null && spot != null) {
            nodes.tail().setStartX(spot.x());
            nodes.tail().setStartY(spot.y());
            nodes
                .tail()
                .setEndX(Math.max(box.x() + 12, Math.min(box.x() + box.width() - 12, spot.x())));
            nodes.tail().setEndY(Math.max(box.y(), Math.min(box.y() + box.height(), spot.y())));
          }
        });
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
    VBox body =
        styled(new VBox(member(balloon.from()), new UserText(balloon.text(), context)), "balloon");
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
