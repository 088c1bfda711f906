package dev.footlight.desktop.internal.view.drawing;

import javafx.scene.paint.Color;

/** What each colour on the stage and the scrubber means. */
public final class Colours {
  public static final Color SUSPECT = Color.web("#ffa028");
  public static final Color SUGGESTED = Color.web("#5ff08a");
  public static final Color PINNED = Color.web("#ff5d73");
  public static final Color FIXED = Color.web("#b388ff");
  public static final Color DONE = Color.web("#3fb950");

  private Colours() {}
}
