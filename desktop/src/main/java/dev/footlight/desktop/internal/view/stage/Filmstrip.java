package dev.footlight.desktop.internal.view.stage;

import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.drawing.Decoder;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.viewmodel.FilmstripViewModel;
import dev.footlight.viewmodel.PlaybackViewModel;
import jakarta.inject.Inject;
import java.nio.ByteBuffer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Bounds;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The thumbnails under the stage. It has only as many nodes as fit. */
public final class Filmstrip extends HBox implements JavaView<FilmstripViewModel> {
  private static final double WIDTH = 76;
  private static final double HEIGHT = 58;
  private static final double GAP = 6;

  private final PlaybackViewModel playback;
  private final Decoder decoder;
  private final Watcher watcher;
  // One for all, since the tiles are made anew with every frame.
  private final Tooltip tooltip = new Tooltip();
  private Map<ByteBuffer, ImageView> images = new HashMap<>();
  @InjectViewModel private FilmstripViewModel strip;

  @Inject
  Filmstrip(PlaybackViewModel playback, Decoder decoder, Watcher watcher) {
    this.playback = playback;
    this.decoder = decoder;
    this.watcher = watcher;
  }

  public void initialize() {
    setSpacing(GAP);
    getStyleClass().add("filmstrip");
    setMinWidth(0);
    setPrefWidth(0);
    // Its own width is not known while it is hidden.
    watcher.watch(parentProperty().flatMap(Node::layoutBoundsProperty), this::fillWidthOf);
    watcher.watch(strip.tilesProperty(), this::show);
    setOnScroll(event -> strip.scrollBy(-(int) Math.signum(event.getDeltaX() + event.getDeltaY())));
  }

  private void fillWidthOf(@Nullable Bounds parent) {
    strip.resize(parent == null ? 0 : (int) ((parent.getWidth() - 2 * GAP) / (WIDTH + GAP)));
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
              : withIcon(Feather.MAP_PIN, label("", "mark", "resolved"));
      StackPane.setAlignment(mark, Pos.TOP_RIGHT);
      node.getChildren().add(mark);
    }
    if (tile.current()) {
      styled(node, "current");
    }
    node.setMinSize(WIDTH, HEIGHT);
    node.setMaxSize(WIDTH, HEIGHT);
    node.setOnMousePressed(event -> playback.goTo(tile.index()));
    explain(node, strip.titleOf(tile));
    return named(node, "Frame " + (tile.index() + 1));
  }

  private void explain(Node tile, String title) {
    if (!title.isEmpty()) {
      tile.setAccessibleHelp(title);
      tile.setOnMouseEntered(event -> tooltip.setText(title));
      Tooltip.install(tile, tooltip);
    }
  }

  private ImageView decode(byte[] encoded) {
    ImageView holder = new ImageView();
    if (encoded.length > 0) {
      decoder.decode(encoded, holder::setImage);
    }
    return holder;
  }
}
