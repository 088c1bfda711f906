package dev.footlight.desktop.internal.view.widgets;

import javafx.beans.property.SimpleIntegerProperty;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;

/**
 * A feature's tab beside the stage.
 *
 * @param count the number on its badge; no badge shows for 0
 * @param chosen brings the tab to the front each time that it changes to something other than null
 */
public record SideTab(
    String title, Node page, ObservableValue<? extends Number> count, ObservableValue<?> chosen) {
  public static SideTab of(String title, Node page) {
    return new SideTab(title, page, new SimpleIntegerProperty(), new SimpleStringProperty());
  }

  public SideTab counting(ObservableValue<? extends Number> newCount) {
    return new SideTab(title, page, newCount, chosen);
  }

  public SideTab raisedBy(ObservableValue<?> newChosen) {
    return new SideTab(title, page, count, newChosen);
  }
}
