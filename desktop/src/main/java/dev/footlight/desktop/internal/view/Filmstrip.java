package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.styled;

import dev.footlight.viewmodel.FilmstripViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;

/** The thumbnails under the stage. It has only as many nodes as fit. */
final class Filmstrip extends HBox {
  private static final double WIDTH = 76;
  private static final double HEIGHT = 58;
  private static final double GAP = 6;

  private final RoomViewModel room;
  private final ViewContext context;
  private Map<ByteBuffer, ImageView> images = new HashMap<>();

  Filmstrip(RoomViewModel room, ViewContext context) {
    super(GAP);
    this.room = room;
    this.context = context;
    FilmstripViewModel strip = room.filmstrip();
    getStyleClass().add("filmstrip");
    setMinWidth(0);
    setPrefWidth(0);
    // Its own width is not known while it is hidden.
    context.watch(
        parentProperty().flatMap(Node::layoutBoundsProperty),
        bounds ->
            strip.resize(
                bounds == null ? 0 : (int) ((bounds.getWidth() - 2 * GAP) / (WIDTH + GAP))));
    context.watch(strip.tilesProperty(), this::show);
    setOnScroll(event -> strip.scrollBy(-(int) Math.signum(event.getDeltaX() + event.getDeltaY())));
  }

  private void show(List<FilmstripViewModel.Tile> tiles) {
    Map<ByteBuffer, ImageView> before = images;
    images = new HashMap<>();
    setVisible(!tiles.isEmpty());
    setManaged(!tiles.isEmpty());
    getChildren().setAll(tiles.stream().map(tile -> draw(tile, before)).toList());
  }

  private Node draw(FilmstripViewModel.Tile tile, Map<ByteBuffer, ImageView> before) {
    ImageView decoded =
        images.computeIfAbsent(
            ByteBuffer.wrap(tile.image()),
            key -> before.containsKey(key) ? before.get(key) : decode(tile.image()));
    ImageView image = new ImageView();
    image.imageProperty().bind(decoded.imageProperty());
    image.setPreserveRatio(true);
    image.setFitWidth(WIDTH - 4);
    image.setFitHeight(HEIGHT - 4);
    Label number = label(Integer.toString(tile.index() + 1), "number");
    StackPane.setAlignment(number, Pos.BOTTOM_LEFT);
    StackPane node = styled(new StackPane(image, number), "tile");
    if (tile.openPins() + tile.resolvedPins() > 0) {
      Label mark =
          tile.openPins() > 0
              ? label(Integer.toString(tile.openPins()), "mark")
              : label("✓", "mark", "resolved");
      StackPane.setAlignment(mark, Pos.TOP_RIGHT);
      node.getChildren().add(mark);
    }
    if (tile.current()) {
      styled(node, "current");
    }
    node.setMinSize(WIDTH, HEIGHT);
    node.setMaxSize(WIDTH, HEIGHT);
    node.setOnMousePressed(event -> room.playback().goTo(tile.index()));
    return named(node, "Frame " + (tile.index() + 1));
  }

  private ImageView decode(byte[] encoded) {
    ImageView holder = new ImageView();
    if (encoded.length > 0) {
      context.decode(encoded, holder::setImage);
    }
    return holder;
  }
}
