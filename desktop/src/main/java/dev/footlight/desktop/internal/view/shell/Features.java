package dev.footlight.desktop.internal.view.shell;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.footlight.desktop.internal.view.chat.ChatPane;
import dev.footlight.desktop.internal.view.dataset.ProblemsPane;
import dev.footlight.desktop.internal.view.drawing.Colours;
import dev.footlight.desktop.internal.view.drawing.FrameMarks;
import dev.footlight.desktop.internal.view.drawing.Overlay;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.pins.PinEditorCard;
import dev.footlight.desktop.internal.view.pins.PinOverlay;
import dev.footlight.desktop.internal.view.pins.PinsPane;
import dev.footlight.desktop.internal.view.review.ConflictBar;
import dev.footlight.desktop.internal.view.review.MagnifierOverlay;
import dev.footlight.desktop.internal.view.review.PointCard;
import dev.footlight.desktop.internal.view.review.ProgressLabel;
import dev.footlight.desktop.internal.view.review.ToolsBar;
import dev.footlight.desktop.internal.view.review.TraceOverlay;
import dev.footlight.desktop.internal.view.stage.HoverOverlay;
import dev.footlight.desktop.internal.view.stage.MeshOverlay;
import dev.footlight.desktop.internal.view.stage.StageLayers;
import dev.footlight.desktop.internal.view.suspects.SuspectBar;
import dev.footlight.desktop.internal.view.suspects.SuspectOverlay;
import dev.footlight.desktop.internal.view.suspects.SuspectsPane;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import dev.footlight.viewmodel.PinsViewModel;
import dev.footlight.viewmodel.review.ProgressViewModel;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import java.util.List;
import javafx.scene.layout.VBox;

/** Where each feature shows in a room. These are made again for each room that is opened. */
public final class Features extends AbstractModule {
  /** From left to right. */
  @Provides
  static List<SideTab> sideTabs(Views views) {
    return List.of(
        views.load(ChatPane.class).tab(),
        views.load(SuspectsPane.class).tab(),
        views.load(PinsPane.class).tab(),
        views.load(ProblemsPane.class).tab());
  }

  /** In the order in which they are painted. */
  @Provides
  static List<Overlay> overlays(
      MeshOverlay mesh,
      TraceOverlay traces,
      SuspectOverlay suspects,
      PinOverlay pins,
      HoverOverlay hover,
      MagnifierOverlay magnifier) {
    return List.of(mesh, traces, suspects, pins, hover, magnifier);
  }

  @Provides
  static StageLayers stageLayers(Views views) {
    return new StageLayers(
        views.load(ProgressLabel.class),
        views.load(ToolsBar.class),
        List.of(views.load(PointCard.class), views.load(PinEditorCard.class)),
        new VBox(views.load(ConflictBar.class), views.load(SuspectBar.class)));
  }

  /** From the top down. What is to do is above the scrubber, and what is done below it. */
  @Provides
  static List<FrameMarks> frameMarks(
      PinsViewModel pins, SuspectsViewModel suspects, ProgressViewModel progress) {
    return List.of(
        new FrameMarks("Pinned", Colours.PINNED, pins.pinnedFramesProperty()),
        new FrameMarks("Suspect", Colours.SUSPECT, suspects.framesProperty()),
        new FrameMarks("Checked", Colours.DONE, progress.checkedFramesProperty()),
        new FrameMarks("Fixed", Colours.FIXED, progress.fixedFramesProperty()));
  }
}
