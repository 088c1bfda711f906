package dev.footlight.desktop.internal.view.stage;

import java.util.List;
import javafx.scene.Node;

/** The controls that features lay over the stage, the lowest first. */
public record StageLayers(List<Node> nodes) {}
