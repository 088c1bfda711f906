package dev.footlight.desktop.internal.view.widgets;

import javafx.geometry.HPos;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.Region;

/** Words that take a row's spare space, and go when they do not fit in it whole. */
public final class Aside extends Region {
  private final Label label;

  public Aside(Label label) {
    this.label = label;
    getChildren().add(label);
    setMinWidth(0);
    setPrefWidth(0);
    Controls.growing(this);
  }

  @Override
  protected void layoutChildren() {
    label.setVisible(label.prefWidth(-1) <= getWidth());
    layoutInArea(label, 0, 0, getWidth(), getHeight(), 0, HPos.LEFT, VPos.CENTER);
  }
}
