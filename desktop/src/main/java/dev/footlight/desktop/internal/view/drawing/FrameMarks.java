package dev.footlight.desktop.internal.view.drawing;

import java.util.BitSet;
import javafx.beans.value.ObservableValue;
import javafx.scene.paint.Color;

/** The frames that a feature marks on the scrubber, by their indices. */
public record FrameMarks(String name, Color colour, ObservableValue<BitSet> frames) {}
