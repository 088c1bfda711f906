package dev.footlight.viewmodel;

import static java.util.Objects.requireNonNull;

import de.saxsys.mvvmfx.ViewModel;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.DoubleProperty;
import javafx.beans.property.Property;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleDoubleProperty;

/** How things look. Every choice is remembered. */
public final class PreferencesViewModel implements ViewModel {
  /** What can be drawn over the image. */
  public enum Layer {
    POINTS,
    EDGES,
    TRIANGLES,
    BOXES,
    NAMES
  }

  private final Settings settings;
  private final Map<Layer, BooleanProperty> layers = new EnumMap<>(Layer.class);
  private final BooleanProperty dark;
  private final BooleanProperty imagesByUrl;
  private final DoubleProperty pointSize;
  private final DoubleProperty opacity;

  PreferencesViewModel(Settings settings) {
    this.settings = settings;
    for (Layer layer : Layer.values()) {
      layers.put(
          layer, flag("show." + layer.name().toLowerCase(Locale.ROOT), layer != Layer.NAMES));
    }
    dark = flag("dark", true);
    imagesByUrl = flag("imagesByUrl", false);
    pointSize = number("pointSize", 6, 2, 16);
    opacity = number("opacity", 0.9, 0.1, 1);
  }

  public BooleanProperty shownProperty(Layer layer) {
    return requireNonNull(layers.get(layer));
  }

  public BooleanProperty darkProperty() {
    return dark;
  }

  /** Whether images are fetched by URL, which a proxy may cache, and not sent inline. */
  public BooleanProperty imagesByUrlProperty() {
    return imagesByUrl;
  }

  /** A point's width on screen, from 2 to 16. */
  public DoubleProperty pointSizeProperty() {
    return pointSize;
  }

  /** Of all that is drawn over the image, from 0.1 to 1. */
  public DoubleProperty opacityProperty() {
    return opacity;
  }

  private BooleanProperty flag(String key, boolean usual) {
    return remembered(
        key,
        new SimpleBooleanProperty(
            Boolean.parseBoolean(settings.get(key, Boolean.toString(usual)))));
  }

  private DoubleProperty number(String key, double usual, double least, double most) {
    String saved = settings.get(key, "");
    return remembered(
        key,
        new SimpleDoubleProperty(
            saved.matches("\\d+\\.?\\d*")
                ? Math.max(least, Math.min(most, Double.parseDouble(saved)))
                : usual));
  }

  private <P extends Property<?>> P remembered(String key, P choice) {
    choice.addListener((property, before, now) -> settings.put(key, now.toString()));
    return choice;
  }
}
