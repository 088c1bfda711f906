package dev.footlight.desktop.internal.view.drawing;

import dev.footlight.model.Frame;
import java.util.List;
import javafx.beans.value.ObservableValue;

/** What a feature draws over the stage's image. */
public interface Overlay {
  /** The stage is painted again when one of these changes. */
  List<ObservableValue<?>> inputs();

  /**
   * {@code frame} is the one whose image is under the pen. The view models may be a frame ahead.
   */
  void paint(Pen pen, Frame frame);
}
