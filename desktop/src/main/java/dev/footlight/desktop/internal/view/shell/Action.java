package dev.footlight.desktop.internal.view.shell;

import dev.footlight.desktop.internal.view.widgets.Controls;
import java.util.function.BooleanSupplier;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;

/**
 * Something that has a key. Its group is its menu, and its heading on the help sheet. The key acts
 * only while {@code applies} holds.
 */
record Action(
    String group, String title, KeyCombination keys, BooleanSupplier applies, Runnable run) {
  boolean isPlainKey() {
    return keys.getShortcut() != KeyCombination.ModifierValue.DOWN
        && keys.getAlt() != KeyCombination.ModifierValue.DOWN
        && !keys.getName().matches("F\\d+");
  }

  MenuItem menuItem() {
    MenuItem item = Controls.item(title, run);
    item.setAccelerator(keys);
    return item;
  }
}
