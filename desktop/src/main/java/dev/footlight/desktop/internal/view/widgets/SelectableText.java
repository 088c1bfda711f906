package dev.footlight.desktop.internal.view.widgets;

import java.util.Map;
import javafx.geometry.Point2D;
import javafx.scene.Cursor;
import javafx.scene.input.Clipboard;
import javafx.scene.input.DataFormat;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.shape.Path;

/** A user's text that can be selected with the pointer and copied. */
public final class SelectableText extends StackPane {
  private static final KeyCombination COPY = KeyCombination.valueOf("Shortcut+C");

  private final UserText text;
  private final Path highlight = Controls.styled(new Path(), "selection");
  private int anchor;
  private int caret;

  /** {@code onSelecting} runs when a selection begins. */
  public SelectableText(UserText text, Runnable onSelecting) {
    this.text = text;
    highlight.setManaged(false);
    getChildren().addAll(highlight, text);
    setCursor(Cursor.TEXT);
    setOnMousePressed(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY) {
            requestFocus();
            boolean all = event.getClickCount() > 1;
            anchor = all ? 0 : positionOf(event);
            select(
                all
                    ? text.hitTest(new Point2D(getWidth(), getHeight() + 20)).getInsertionIndex()
                    : anchor);
            event.consume();
          }
        });
    setOnMouseDragged(
        event -> {
          onSelecting.run();
          select(positionOf(event));
        });
    setOnKeyPressed(
        event -> {
          if (COPY.match(event)) {
            copy();
            event.consume();
          }
        });
    focusedProperty().subscribe(focused -> highlight.setVisible(focused));
  }

  /** Copies the selection, or all of it if there is none. */
  public void copy() {
    String copied =
        anchor == caret
            ? text.between(0, Integer.MAX_VALUE)
            : text.between(Math.min(anchor, caret), Math.max(anchor, caret));
    Clipboard.getSystemClipboard().setContent(Map.of(DataFormat.PLAIN_TEXT, copied));
  }

  private int positionOf(MouseEvent event) {
    return text.hitTest(new Point2D(event.getX(), event.getY())).getInsertionIndex();
  }

  private void select(int to) {
    caret = to;
    highlight
        .getElements()
        .setAll(text.rangeShape(Math.min(anchor, caret), Math.max(anchor, caret)));
  }
}
