package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.item;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.member;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.time;
import static dev.footlight.desktop.internal.view.Controls.withIcon;
import static dev.footlight.desktop.internal.view.Controls.wrapped;

import atlantafx.base.theme.Styles;
import dev.footlight.model.Message;
import dev.footlight.model.Picture;
import dev.footlight.viewmodel.ChatRow;
import dev.footlight.viewmodel.RoomViewModel;
import javafx.beans.binding.BooleanBinding;
import javafx.css.PseudoClass;
import javafx.geometry.Side;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Hyperlink;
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

  final ChatRow row;
  private final RoomViewModel room;
  // Held here, because the view model holds it weakly.
  private final BooleanBinding highlighted;

  ChatRowView(ChatRow row, RoomViewModel room, ViewContext context) {
    this.row = row;
    this.room = room;
    Message message = row.message();
    getStyleClass().add("message");
    setMinWidth(0);
    setAccessibleRole(AccessibleRole.TEXT);
    highlighted =
        room.chat().highlightedProperty().isEqualTo(message.seq() == 0 ? -1 : message.seq());
    highlighted.subscribe(on -> pseudoClassStateChanged(HIGHLIGHTED, on));
    if (!row.event().isEmpty()) {
      getChildren().add(wrapped(label(row.event(), "detail", Styles.TEXT_ITALIC)));
      setAccessibleText(row.event());
      return;
    }
    setAccessibleText(message.from() + ": " + message.text());
    if (row.mentionsMe()) {
      styled(this, "mentions-me");
    }
    SelectableText text =
        new SelectableText(
            new UserText(row.spans(), context), () -> room.chat().scrolled(false, false));

    setOnContextMenuRequested(
        event ->
            menu(text, context)
                .show(getScene().getWindow(), event.getScreenX(), event.getScreenY()));
    HBox head =
        row(
            member(message.from()),
            row.state() == ChatRow.State.PENDING
                ? label("Sending…", "detail")
                : time(message.at()));
    getChildren().add(head);
    // Most rows are never pointed at.
    setOnMouseEntered(
        event -> {
          setOnMouseEntered(null);
          addMenuButton(head, text, context);
        });
    if (message.pin().isPresent() && message.seq() > 0) {
      link(
          "Pin #" + message.seq() + " on frame " + (message.pin().get().frame().index() + 1),
          Feather.MAP_PIN,
          () -> room.pins().choose(message.seq()));
    } else if (message.replyTo() != 0) {
      link(
          "Reply to #" + message.replyTo(),
          Feather.CORNER_UP_LEFT,
          () -> room.chat().jumpTo(message.replyTo()));
    }
    if (!message.text().isEmpty()) {
      getChildren().add(text);
    }
    message.picture().ifPresent(picture -> getChildren().add(thumbnail(picture, context)));
    if (row.state() == ChatRow.State.FAILED) {
      getChildren()
          .addAll(
              wrapped(label("Not sent. " + row.error(), Styles.DANGER, Styles.TEXT_SMALL)),
              row(
                  button("Retry", () -> room.chat().retry(row), Styles.SMALL),
                  button("Discard", () -> room.chat().discard(row), Styles.SMALL, Styles.FLAT)));
    }
  }

  private void addMenuButton(HBox head, SelectableText text, ViewContext context) {
    Hyperlink more =
        named(styled(new Hyperlink("", new FontIcon(Feather.MORE_HORIZONTAL)), "more"), "More");
    more.setFocusTraversable(false);
    more.visibleProperty().bind(hoverProperty());
    more.setOnAction(event -> menu(text, context).show(more, Side.BOTTOM, 0, 0));
    // The row must not grow under the pointer.
    more.setMinHeight(0);
    more.setPrefHeight(head.getHeight());
    head.getChildren().addAll(spacer(), more);
  }

  private void link(String text, Ikon icon, Runnable action) {
    Hyperlink link = withIcon(icon, styled(new Hyperlink(text), "reference"));
    link.setOnAction(event -> action.run());
    getChildren().add(link);
  }

  private ContextMenu menu(SelectableText text, ViewContext context) {
    ContextMenu menu = new ContextMenu(item("Copy", text::copy));
    if (row.canDelete()) {
      menu.getItems()
          .add(
              item(
                  "Delete…",
                  () ->
                      context
                          .sheets()
                          .confirm(
                              "Delete this message?",
                              "Its text and picture leave the server, for everyone.",
                              "Delete",
                              () -> room.chat().delete(row))));
    }
    return menu;
  }

  /** It has its size before its pixels, so that the list does not jump. */
  private Node thumbnail(Picture picture, ViewContext context) {
    double scale = Math.min(1, THUMBNAIL / Math.max(picture.width(), picture.height()));
    ImageView image = new ImageView();
    image.setFitWidth(Math.max(1, picture.width() * scale));
    image.setFitHeight(Math.max(1, picture.height() * scale));
    room.pictures().thumbnail(picture, bytes -> context.decode(bytes, image::setImage));
    Button button =
        named(button("", () -> room.pictures().enlarge(picture), "picture"), "Enlarge the picture");
    button.setGraphic(image);
    return button;
  }
}
