package dev.footlight.viewmodel;

import dev.footlight.model.PinThread;
import dev.footlight.model.Point;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.List;

/** The pins' rings and numbers on the picture, as things to click. Sizes are the view's units. */
record PinMarks(PinsViewModel pins, Viewport viewport) {
  private static final double RING = 14;
  private static final double NUMBER_LEFT = 10;
  private static final double NUMBER_TOP = 3;
  private static final double NUMBER_BOTTOM = 22;
  private static final double CHARACTER = 10;

  /** Those whose ring or number is at that place in the view, oldest first. */
  List<PinThread> at(Point place) {
    return pins.onFrameProperty().get().stream().filter(thread -> covers(thread, place)).toList();
  }

  /** Of several on one spot, each click opens the next. */
  void open(List<PinThread> clicked) {
    PinThread chosen = pins.chosenProperty().get();
    int next = chosen == null ? 0 : clicked.indexOf(chosen) + 1;
    pins.open(clicked.get(next % clicked.size()));
  }

  private boolean covers(PinThread thread, Point place) {
    Point spot = viewport.toView(thread.pin().spot());
    double right = place.x() - spot.x();
    double down = place.y() - spot.y();
    double width = CHARACTER * ("#" + thread.message().seq()).length();
    return place.distanceTo(spot) <= RING
        || (right >= NUMBER_LEFT
            && right <= NUMBER_LEFT + width
            && down >= NUMBER_TOP
            && down <= NUMBER_BOTTOM);
  }
}
