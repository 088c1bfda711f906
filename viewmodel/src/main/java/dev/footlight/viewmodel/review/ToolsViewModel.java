package dev.footlight.viewmodel.review;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.viewmodel.internal.Fixer;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.Workbench;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** Which tool the pointer is, and going back and forth through this member's own fixes. */
public final class ToolsViewModel implements ViewModel {
  /** What a drag or a click on the picture does. */
  public enum Tool {
    FIX,
    PIN
  }

  private final FrameOnShow stage;
  private final Fixer fixer;
  private final Notices notice;
  private final ReadOnlyObjectWrapper<Tool> tool = new ReadOnlyObjectWrapper<>(Tool.PIN);
  private final ReadOnlyBooleanWrapper canFix = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper canUndo = new ReadOnlyBooleanWrapper();
  private final ReadOnlyBooleanWrapper canRedo = new ReadOnlyBooleanWrapper();
  private Tool forDatasets = Tool.PIN;

  /** A room makes its own. */
  public ToolsViewModel(Workbench bench) {
    stage = bench.stage();
    fixer = bench.fixer();
    notice = bench.context().notice();
    bench.hand().inUseProperty().bind(tool.isEqualTo(Tool.FIX));
    stage.whenAnotherSource(this::onAnotherSource);
    bench.steps().whenChanged(this::updateHistory);
  }

  /** It is Pin until another is chosen, and always in a live stream. */
  public ReadOnlyObjectProperty<Tool> toolProperty() {
    return tool.getReadOnlyProperty();
  }

  /** Whether a dataset is on show. A live stream has no files to fix. */
  public ReadOnlyBooleanProperty canFixProperty() {
    return canFix.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty canUndoProperty() {
    return canUndo.getReadOnlyProperty();
  }

  public ReadOnlyBooleanProperty canRedoProperty() {
    return canRedo.getReadOnlyProperty();
  }

  public void use(Tool wanted) {
    if (wanted == Tool.FIX && !canFix.get()) {
      notice.tell("Only a dataset's points can be fixed. Those of a live stream can be pinned.");
    } else {
      tool.set(wanted);
    }
  }

  /** Sets the tool that each dataset opens with, the one on show included. */
  public void openDatasetsWith(Tool wanted) {
    forDatasets = wanted;
    onAnotherSource();
  }

  /** Takes back this member's last fix, and shows its frame. */
  public void undo() {
    fixer.undo();
  }

  public void redo() {
    fixer.redo();
  }

  private void onAnotherSource() {
    canFix.set(stage.review().isPresent());
    tool.set(canFix.get() ? forDatasets : Tool.PIN);
    updateHistory();
  }

  private void updateHistory() {
    canUndo.set(fixer.canUndo());
    canRedo.set(fixer.canRedo());
  }
}
