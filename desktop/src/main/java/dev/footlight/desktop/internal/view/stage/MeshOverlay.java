package dev.footlight.desktop.internal.view.stage;

import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.drawing.Pen;
import dev.footlight.model.Frame;
import dev.footlight.viewmodel.ComparisonViewModel;
import dev.footlight.viewmodel.PreferencesViewModel;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;

/** The frame's shapes, over the points of the version that it is compared with. */
public final class MeshOverlay implements Overlay {

  private final PreferencesViewModel preferences;
  private final ComparisonViewModel comparison;

  @Inject
  MeshOverlay(PreferencesViewModel preferences, ComparisonViewModel comparison) {
    this.preferences = preferences;
    this.comparison = comparison;
  }

  @Override
  public List<ObservableValue<?>> inputs() {
    List<ObservableValue<?>> inputs = new ArrayList<>();
    inputs.add(comparison.otherProperty());
    inputs.add(preferences.pointSizeProperty());
    inputs.add(preferences.opacityProperty());
    for (PreferencesViewModel.Layer layer : PreferencesViewModel.Layer.values()) {
      inputs.add(preferences.shownProperty(layer));
    }
    return inputs;
  }

  @Override
  public void paint(Pen pen, Frame frame) {
    MeshPainter mesh = new MeshPainter(pen, preferences);
    Optional.ofNullable(comparison.otherProperty().get()).ifPresent(mesh::ghost);
    mesh.paint(frame);
  }
}
