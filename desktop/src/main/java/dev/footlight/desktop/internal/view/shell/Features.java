package dev.footlight.desktop.internal.view.shell;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.footlight.desktop.internal.view.chat.ChatPane;
import dev.footlight.desktop.internal.view.dataset.ProblemsPane;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.pins.PinEditorCard;
import dev.footlight.desktop.internal.view.pins.PinOverlay;
import dev.footlight.desktop.internal.view.pins.PinsPane;
import dev.footlight.desktop.internal.view.stage.HoverOverlay;
import dev.footlight.desktop.internal.view.stage.MeshOverlay;
import dev.footlight.desktop.internal.view.stage.StageLayers;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import java.util.List;

/** Where each feature shows in a room. These are made again for each room that is opened. */
public final class Features extends AbstractModule {
  /** From left to right. */
  @Provides
  static List<SideTab> sideTabs(Views views) {
    return List.of(
        views.load(ChatPane.class).tab(),
        views.load(PinsPane.class).tab(),
        views.load(ProblemsPane.class).tab());
  }

  /** In the order in which they are painted. */
  @Provides
  static List<Overlay> overlays(MeshOverlay mesh, PinOverlay pins, HoverOverlay hover) {
    return List.of(mesh, pins, hover);
  }

  @Provides
  static StageLayers stageLayers(Views views) {
    return new StageLayers(List.of(views.load(PinEditorCard.class)));
  }
}
