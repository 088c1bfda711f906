package dev.footlight.desktop.internal.view.suspects;

import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.Suspect;
import dev.footlight.viewmodel.suspects.SuspectFilter;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;

/** Likely or possible, and which kind and point. */
public final class SuspectFilters extends HBox implements JavaView<SuspectsViewModel> {
  private final Watcher watcher;
  @InjectViewModel private SuspectsViewModel suspects;

  @Inject
  SuspectFilters(Watcher watcher) {
    this.watcher = watcher;
  }

  public void initialize() {
    SuspectFilter filter = suspects.filter();
    MenuButton kinds = menu("Kind", filter.kindProperty(), Suspect.Kind::name);
    MenuButton points = menu("Point", filter.pointProperty(), suspects::nameOfPoint);
    kinds.setOnShowing(event -> fillKinds(kinds, filter));
    points.setOnShowing(event -> fillPoints(points, filter));
    getStyleClass().addAll("row", "tools");
    getChildren().addAll(breadth(filter), spacer(), kinds, points);
  }

  private Node breadth(SuspectFilter filter) {
    ToggleButton likely =
        explained(
            "Only those that are more likely wrong than right", whole(new ToggleButton("Likely")));
    ToggleButton possible =
        explained(
            "Those that may be wrong too, for a thorough review",
            whole(new ToggleButton("Possible")));
    ToggleGroup group = new ToggleGroup();
    group.getToggles().addAll(likely, possible);
    watcher.watch(filter.possibleProperty(), wide -> group.selectToggle(wide ? possible : likely));
    keepOneSelected(group);
    likely.setOnAction(event -> filter.possibleProperty().set(false));
    possible.setOnAction(event -> filter.possibleProperty().set(true));
    return styled(new HBox(likely, possible), "filters");
  }

  private <T> MenuButton menu(
      String name, ObjectProperty<@Nullable T> choice, Function<T, String> title) {
    MenuButton menu = named(styled(new MenuButton(), Styles.FLAT, Styles.SMALL, "quiet"), name);
    menu.setMnemonicParsing(false);
    watcher.watch(choice, now -> menu.setText(now == null ? name : title.apply(now)));
    watcher.watch(choice, now -> menu.pseudoClassStateChanged(Styles.STATE_ACCENT, now != null));
    return menu;
  }

  private void fillPoints(MenuButton menu, SuspectFilter filter) {
    var counts = filter.pointsProperty().get();
    menu.getItems()
        .setAll(choices("Any point", counts, filter.pointProperty(), suspects::nameOfPoint));
  }

  private static void fillKinds(MenuButton menu, SuspectFilter filter) {
    CheckMenuItem settled = new CheckMenuItem("Fixed and dismissed ones too");
    settled.setSelected(filter.settledProperty().get());
    settled.setOnAction(event -> filter.settledProperty().set(settled.isSelected()));
    menu.getItems()
        .setAll(
            choices(
                "Any kind",
                filter.kindsProperty().get(),
                filter.kindProperty(),
                Suspect.Kind::name));
    menu.getItems().addAll(new SeparatorMenuItem(), settled);
  }

  private static <T> List<MenuItem> choices(
      String any,
      Map<T, Integer> counts,
      ObjectProperty<@Nullable T> choice,
      Function<T, String> title) {
    List<MenuItem> items = new ArrayList<>(List.of(item(any, () -> choice.set(null))));
    counts.forEach(
        (one, count) ->
            items.add(item(title.apply(one) + " (" + count + ")", () -> choice.set(one))));
    return items;
  }
}
