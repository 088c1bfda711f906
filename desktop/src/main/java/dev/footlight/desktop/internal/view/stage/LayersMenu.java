package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.title;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.viewmodel.PreferencesViewModel;
import javafx.beans.property.DoubleProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.Slider;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** What is drawn over the image, and how. */
public final class LayersMenu extends MenuButton implements JavaView<PreferencesViewModel> {

  @InjectViewModel private PreferencesViewModel preferences;

  public void initialize() {
    for (PreferencesViewModel.Layer layer : PreferencesViewModel.Layer.values()) {
      CheckBox box = new CheckBox(title(layer));
      box.selectedProperty().bindBidirectional(preferences.shownProperty(layer));
      CustomMenuItem item = new CustomMenuItem(box, false);
      getItems().add(item);
    }
    getItems()
        .addAll(
            new SeparatorMenuItem(),
            slider("Point size", 2, 16, preferences.pointSizeProperty()),
            slider("Opacity", 0.1, 1, preferences.opacityProperty()));
    setGraphic(new FontIcon(Feather.LAYERS));
    setTooltip(new Tooltip("Layers"));
    setAccessibleText("Layers");
    getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT, Tweaks.NO_ARROW, "quiet");
  }

  private static MenuItem slider(String name, double least, double most, DoubleProperty value) {
    Slider slider = named(styled(new Slider(least, most, value.get()), Styles.SMALL), name);
    slider.setBlockIncrement((most - least) / 14);
    slider.valueProperty().bindBidirectional(value);
    return new CustomMenuItem(new VBox(2, label(name, "detail"), slider), false);
  }
}
