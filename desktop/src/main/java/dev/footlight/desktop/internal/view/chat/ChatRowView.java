package dev.footlight.desktop.internal.view.chat;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.item;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.time;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.desktop.internal.view.drawing.Decoder;
import dev.footlight.desktop.internal.view.widgets.SelectableText;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.desktop.internal.view.widgets.UserTexts;
import dev.footlight.model.Message;
import dev.footlight.model.Picture;
import dev.footlight.viewmodel.ChatRow;
import dev.footlight.viewmodel.ChatViewModel;
import dev.footlight.viewmodel.PicturesViewModel;
import dev.footlight.viewmodel.PinsViewModel;
import jakarta.inject.Inject;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.image.ImageView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** One message in the chat. */
final class ChatRowView extends VBox {
  private static final PseudoClass HIGHLIGHTED = PseudoClass.getPseudoClass("highlighted");
  private static final double THUMBNAIL = 220;

  /** What all the rows of a list share. Rows come and go too fast to be loaded one by one. */
  record Services(
      ChatViewModel chat,
      PinsViewModel pins,
      PicturesViewModel pictures,
      UserTexts texts,
      Decoder decoder,
      Sheets sheets) {
    @Inject
    Services {}
  }

  final ChatRow row;
  private final Services services;
  private final ChatViewModel chat;
  // Held here, because the view model holds it weakly.
  private final BooleanBinding highlighted;

  ChatRowView(ChatRow row, Services services) {
    this.row = row;
    this.services = services;
    chat = services.chat();
    long seq = row.message().seq();
    getStyleClass().add("message");
    setMinWidth(0);
    setAccessibleRole(AccessibleRole.TEXT);
    highlighted = chat.highlightedProperty().isEqualTo(seq == 0 ? -1 : seq);
    highlighted.subscribe(on -> pseudoClassStateChanged(HIGHLIGHTED, on));
    if (row.event().isEmpty()) {
      showMessage(row.message());
    } else {
      getChildren().add(wrapped(label(row.event(), "detail", Styles.TEXT_ITALIC)));
      setAccessibleText(row.event());
    }
  }

  private void showMessage(Message message) {
    setAccessibleText(message.from() + ": " + message.text());
    if (row.mentionsMe()) {
      styled(this, "mentions-me");
    }
    SelectableText text =
        new SelectableText(
            services.texts().withLinks(row.spans()), () -> chat.scrolled(false, false));
    setOnContextMenuRequested(
        event -> menu(text).show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    addHead(message, text);
    addReference(message);
    if (!message.text().isEmpty()) {
      getChildren().add(text);
    }
    message.picture().ifPresent(picture -> getChildren().add(thumbnail(picture)));
    if (row.state() == ChatRow.State.FAILED) {
      addFailure();
    }
  }

  private void addHead(Message message, SelectableText text) {
    boolean pending = row.state() == ChatRow.State.PENDING;
    HBox head =
        row(member(message.from()), pending ? label("Sending…", "detail") : time(message.at()));
    getChildren().add(head);
    // Most rows are never pointed at.
    setOnMouseEntered(
        event -> {
          setOnMouseEntered(null);
          addMenuButton(head, text);
        });
  }

  private void addReference(Message message) {
    if (message.pin().isPresent() && message.seq() > 0) {
      String start = "Pin #" + message.seq() + " on frame ";
      link("", Feather.MAP_PIN, () -> services.pins().choose(message.seq()))
          .textProperty()
          .bind(services.pins().frameIndexOf(message).map(index -> start + (index + 1)));
    } else if (message.replyTo() != 0) {
      link(
          "Reply to #" + message.replyTo(),
          Feather.CORNER_UP_LEFT,
          () -> chat.jumpTo(message.replyTo()));
    }
  }

  private void addFailure() {
    Label reason = wrapped(label("Not sent. " + row.error(), Styles.DANGER, Styles.TEXT_SMALL));
    Button retry = button("Retry", () -> chat.retry(row), Styles.SMALL);
    Button discard = button("Discard", () -> chat.discard(row), Styles.SMALL, Styles.FLAT);
    getChildren().addAll(reason, row(retry, discard));
  }

  private void addMenuButton(HBox head, SelectableText text) {
    Hyperlink more =
        named(styled(new Hyperlink("", new FontIcon(Feather.MORE_HORIZONTAL)), "more"), "More");
    more.setFocusTraversable(false);
    more.visibleProperty().bind(hoverProperty());
    more.setOnAction(event -> menu(text).show(more, Side.BOTTOM, 0, 0));
    // The row must not grow under the pointer.
    more.setMinHeight(0);
    more.setPrefHeight(head.getHeight());
    head.getChildren().addAll(spacer(), more);
  }

  private Hyperlink link(String text, Ikon icon, Runnable action) {
    Hyperlink link = withIcon(icon, styled(new Hyperlink(text), "reference"));
    link.setOnAction(event -> action.run());
    getChildren().add(link);
    return link;
  }

  private ContextMenu menu(SelectableText text) {
    ContextMenu menu = new ContextMenu(item("Copy", text::copy));
    if (row.canDelete()) {
      menu.getItems().add(item("Delete…", this::confirmDeleting));
    }
    return menu;
  }

  private void confirmDeleting() {
    services
        .sheets()
        .confirm(
            "Delete this message?",
            "Its text and picture leave the server, for everyone.",
            "Delete",
            () -> chat.delete(row));
  }

  /** It has its size before its pixels, so that the list does not jump. */
  private Node thumbnail(Picture picture) {
    double scale = Math.min(1, THUMBNAIL / Math.max(picture.width(), picture.height()));
    ImageView image = new ImageView();
    image.setFitWidth(Math.max(1, picture.width() * scale));
    image.setFitHeight(Math.max(1, picture.height() * scale));
    services
        .pictures()
        .thumbnail(picture, bytes -> services.decoder().decode(bytes, image::setImage));
    Button button =
        named(
            button("", () -> services.pictures().enlarge(picture), "picture"),
            "Enlarge the picture");
    button.setGraphic(image);
    return button;
  }
}
