package dev.footlight.desktop.internal.view.chat;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.withKey;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.drawing.Decoder;
import dev.footlight.desktop.internal.view.loading.RoomName;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.model.internal.Rules;
import dev.footlight.viewmodel.ComposerViewModel;
import dev.footlight.viewmodel.PicturesViewModel;
import jakarta.inject.Inject;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TextArea;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.image.PixelFormat;
import javafx.scene.input.Clipboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.FileChooser;
import javax.imageio.ImageIO;
import org.kordamp.ikonli.feather.Feather;

/** The field for a new message, and its picture. Enter sends, and Shift+Enter starts a line. */
public final class Composer extends VBox implements JavaView<ComposerViewModel> {
  private static final KeyCombination PASTE = KeyCombination.valueOf("Shortcut+V");
  private static final KeyCombination TAB = KeyCombination.valueOf("Tab");

  private final String room;
  private final PicturesViewModel pictures;
  private final Decoder decoder;
  private final Watcher watcher;

  @InjectViewModel private ComposerViewModel viewModel;

  @Inject
  Composer(@RoomName String room, PicturesViewModel pictures, Decoder decoder, Watcher watcher) {
    this.room = room;
    this.pictures = pictures;
    this.decoder = decoder;
    this.watcher = watcher;
  }

  public void initialize() {
    Button attach = iconButton(Feather.IMAGE, "Attach a picture", this::choosePicture);
    Button send = iconButton(Feather.SEND, "Send", viewModel::send);
    send.disableProperty().bind(viewModel.canSendProperty().not());
    getStyleClass().add("composer");
    setMinHeight(USE_PREF_SIZE);
    TextArea text = textArea();
    getChildren().addAll(attachment(), names(text), row(growing(text), attach, send));
  }

  /** The names that would complete the mention at the caret. Tab takes the first. */
  private Node names(TextArea text) {
    FlowPane names = named(new FlowPane(4, 4), "Names");
    watcher.watchAll(
        List.of(viewModel.textProperty(), text.caretPositionProperty()), () -> offer(names, text));
    return shownIf(Bindings.isNotEmpty(names.getChildren()), names);
  }

  private void offer(FlowPane names, TextArea text) {
    names.getChildren().clear();
    for (String name : viewModel.namesAt(text.getCaretPosition())) {
      Button button = button("@" + name, () -> complete(text, name), Styles.SMALL);
      button.setFocusTraversable(false);
      names.getChildren().add(names.getChildren().isEmpty() ? withKey("Tab", button) : button);
    }
  }

  private void complete(TextArea text, String name) {
    int caret = viewModel.complete(text.getCaretPosition(), name);
    text.requestFocus();
    text.positionCaret(caret);
  }

  private TextArea textArea() {
    TextArea text = named(new TextArea(), "Message");
    text.setPromptText("Message " + (room.startsWith("@") ? "" : "#") + room);
    text.setWrapText(true);
    text.textProperty().bindBidirectional(viewModel.textProperty());
    text.prefRowCountProperty().bind(text.textProperty().map(Composer::rowsFor));
    text.addEventFilter(KeyEvent.KEY_PRESSED, event -> onKey(event, text));
    return text;
  }

  private static int rowsFor(String text) {
    long breaks = text.chars().filter(c -> c == '\n').count();
    return (int) Math.min(5, Math.max(breaks, text.length() / 28) + 1);
  }

  private Node attachment() {
    ProgressBar progress = named(styled(new ProgressBar(), Styles.SMALL), "Uploading");
    progress.progressProperty().bind(viewModel.progressProperty());
    HBox attached =
        row(
            shownIf(viewModel.uploadingProperty(), progress),
            shownIf(viewModel.pictureProperty().isNotNull(), preview()),
            iconButton(Feather.X, "Remove the picture", viewModel::removePicture));
    return shownIf(
        viewModel.uploadingProperty().or(viewModel.pictureProperty().isNotNull()), attached);
  }

  private ImageView preview() {
    ImageView preview = new ImageView();
    preview.setPreserveRatio(true);
    preview.setFitHeight(56);
    preview.setFitWidth(160);
    watcher.watch(
        viewModel.pictureProperty(),
        picture -> {
          preview.setImage(null);
          if (picture != null) {
            pictures.thumbnail(picture, bytes -> decoder.decode(bytes, preview::setImage));
          }
        });
    return preview;
  }

  void attach(Path file) {
    viewModel.attach(
        () -> {
          Rules.checkImageBytes(Files.size(file));
          return Files.readAllBytes(file);
        });
  }

  private void choosePicture() {
    FileChooser files = new FileChooser();
    files.setTitle("Attach a picture");
    Optional.ofNullable(files.showOpenDialog(getScene().getWindow()))
        .map(File::toPath)
        .ifPresent(this::attach);
  }

  private void onKey(KeyEvent event, TextArea text) {
    Clipboard clipboard = Clipboard.getSystemClipboard();
    List<String> names = viewModel.namesAt(text.getCaretPosition());
    if (TAB.match(event) && !names.isEmpty()) {
      complete(text, names.get(0));
    } else if (event.getCode() == KeyCode.ENTER && event.isShiftDown()) {
      text.replaceSelection("\n");
    } else if (event.getCode() == KeyCode.ENTER) {
      viewModel.send();
    } else if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
      // A text area moves the focus only on Ctrl+Tab.
      text.fireEvent(
          new KeyEvent(
              KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, event.isShiftDown(), true, false, false));
    } else if (PASTE.match(event) && clipboard.hasFiles()) {
      attach(clipboard.getFiles().get(0).toPath());
    } else if (PASTE.match(event) && clipboard.hasImage() && !clipboard.hasString()) {
      Image image = clipboard.getImage();
      viewModel.attach(() -> png(image));
    } else {
      return;
    }
    event.consume();
  }

  private static byte[] png(Image image) throws IOException {
    int width = (int) image.getWidth();
    int height = (int) image.getHeight();
    int[] pixels = new int[width * height];
    image
        .getPixelReader()
        .getPixels(0, 0, width, height, PixelFormat.getIntArgbInstance(), pixels, 0, width);
    BufferedImage copy = new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB);
    copy.setRGB(0, 0, width, height, pixels, 0, width);
    ByteArrayOutputStream encoded = new ByteArrayOutputStream();
    ImageIO.write(copy, "png", encoded);
    return encoded.toByteArray();
  }
}
