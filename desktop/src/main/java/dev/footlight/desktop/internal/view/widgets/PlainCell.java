package dev.footlight.desktop.internal.view.widgets;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.ListCell;
import org.jspecify.annotations.Nullable;

/** A row of a list that is as wide as the list, and is chosen by a click. */
final class PlainCell<T> extends ListCell<T> {
  private final Function<T, Node> draw;

  PlainCell(Function<T, Node> draw, Consumer<T> choose) {
    this.draw = draw;
    setPrefWidth(0);
    setOnMouseClicked(event -> Optional.ofNullable(getItem()).ifPresent(choose));
  }

  @Override
  protected void updateItem(@Nullable T item, boolean empty) {
    super.updateItem(item, empty);
    setGraphic(empty || item == null ? null : draw.apply(item));
  }

  /** A cell is asked before it has a width, and wrapped text needs one. */
  @Override
  protected double computePrefHeight(double width) {
    if (getGraphic() == null) {
      return 32;
    }
    double inner = getListView().getWidth() - snappedLeftInset() - snappedRightInset() - 12;
    return snappedTopInset() + snappedBottomInset() + getGraphic().prefHeight(inner);
  }
}
