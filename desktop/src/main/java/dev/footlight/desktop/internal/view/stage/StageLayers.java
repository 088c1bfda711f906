package dev.footlight.desktop.internal.view.stage;

import java.util.List;
import javafx.scene.Node;

/**
 * The controls that features add to the stage.
 *
 * @param inHeader beside the frame's name
 * @param above a bar over the picture
 * @param over laid over the picture, the lowest first
 * @param below a bar under the picture
 */
public record StageLayers(Node inHeader, Node above, List<Node> over, Node below) {}
