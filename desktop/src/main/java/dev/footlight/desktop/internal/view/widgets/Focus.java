package dev.footlight.desktop.internal.view.widgets;

import javafx.scene.Node;
import javafx.scene.control.Toggle;

/** Moves the focus by a control's name, so that one view need not know another. */
public final class Focus {
  private Focus() {}

  /** Gives the focus to the control with that accessible name, and brings its tab to the front. */
  public static void on(Node within, String name) {
    for (Node node : within.lookupAll("*")) {
      if (name.equals(node.getAccessibleText())) {
        raiseTab(node);
        node.requestFocus();
      }
    }
  }

  public static void onStage(Node within) {
    on(within, "Stage");
  }

  private static void raiseTab(Node node) {
    for (Node above = node; above != null; above = above.getParent()) {
      if (above.getUserData() instanceof Toggle tab) {
        tab.setSelected(true);
      }
    }
  }
}
