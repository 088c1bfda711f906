package dev.footlight.desktop.internal.view.pins;

import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;

import atlantafx.base.theme.Styles;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.PinFilter;
import java.util.List;
import java.util.function.Supplier;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.StringProperty;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;

/** Which dataset's pins, whose, and on which point. */
final class PinFilterBar extends HBox {
  private static final String THIS_ONE = "This dataset";
  private static final String ALL = "Every dataset";

  private final Watcher watcher;

  PinFilterBar(PinFilter filter, Watcher watcher) {
    this.watcher = watcher;
    getStyleClass().addAll("row", "tools", "second");
    getChildren()
        .addAll(
            whole(datasets(filter.onlyOnShowProperty())),
            choice("Author", "Anyone", filter.authorProperty(), filter::authors),
            choice("Pinned point", "Any point", filter.pointProperty(), filter::points));
  }

  private MenuButton datasets(BooleanProperty onlyOnShow) {
    MenuButton menu = menu("Datasets");
    watcher.watch(onlyOnShow, only -> menu.setText(only ? THIS_ONE : ALL));
    menu.getItems()
        .addAll(item(THIS_ONE, () -> onlyOnShow.set(true)), item(ALL, () -> onlyOnShow.set(false)));
    return menu;
  }

  private MenuButton choice(
      String name, String any, StringProperty chosen, Supplier<List<String>> choices) {
    MenuButton menu = menu(name);
    watcher.watch(chosen, now -> menu.setText(now.isEmpty() ? any : now));
    watcher.watch(chosen, now -> menu.pseudoClassStateChanged(Styles.STATE_ACCENT, !now.isEmpty()));
    menu.getItems().add(item(any, () -> chosen.set("")));
    menu.setOnShowing(event -> refill(menu, chosen, choices.get()));
    return menu;
  }

  private static void refill(MenuButton menu, StringProperty chosen, List<String> choices) {
    menu.getItems().remove(1, menu.getItems().size());
    choices.forEach(one -> menu.getItems().add(item(one, () -> chosen.set(one))));
  }

  private static MenuButton menu(String name) {
    MenuButton menu = named(styled(new MenuButton(), Styles.FLAT, Styles.SMALL, "quiet"), name);
    menu.setMnemonicParsing(false);
    return menu;
  }
}
