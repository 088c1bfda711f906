package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.emptyState;
import static dev.footlight.desktop.internal.view.Controls.field;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.member;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.time;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.model.Message;
import dev.footlight.viewmodel.ChatViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.SearchViewModel;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Search, the messages, and the field for a new one. */
final class ChatPane extends VBox {
  ChatPane(RoomViewModel room, ViewContext context) {
    SearchViewModel search = room.search();
    ChatViewModel chat = room.chat();
    TextField query = styled(field("Search messages", search.queryProperty()), Styles.SMALL);
    VBox.setMargin(query, new Insets(8, 10, 4, 10));
    ListView<Message> hits =
        named(list(search.hits(), hit -> hit(hit, context), search::choose), "Search results");
    query.setOnAction(event -> search.hits().stream().findFirst().ifPresent(search::choose));
    query.setOnKeyPressed(
        event -> {
          if (event.getCode() == KeyCode.ESCAPE) {
            query.clear();
          }
        });
    VBox results =
        styled(
            new VBox(label(search.statusProperty(), "detail", "search-status"), growing(hits)),
            "results");
    Button latest =
        withIcon(
            Feather.ARROW_DOWN,
            button("", chat::jumpToLatest, Styles.SMALL, Styles.ACCENT, Styles.ROUNDED));
    latest
        .textProperty()
        .bind(
            chat.unseenProperty()
                .map(
                    count ->
                        count.intValue() == 0
                            ? "Latest"
                            : count + (count.intValue() == 1 ? " new message" : " new messages")));
    StackPane.setAlignment(latest, Pos.BOTTOM_CENTER);
    StackPane.setMargin(latest, new Insets(8));
    StackPane messages =
        new StackPane(
            new ChatList(room, context),
            shownIf(
                Bindings.isEmpty(chat.rows()),
                emptyState(
                    Feather.MESSAGE_CIRCLE,
                    "No messages yet",
                    "What you write also pops up over the stage.")),
            shownIf(chat.followingProperty().not(), latest),
            shownIf(search.statusProperty().isNotEmpty(), results));
    messages.setMinHeight(0);
    Composer composer = new Composer(room, context);
    getChildren()
        .addAll(
            query,
            growing(messages),
            label(room.people().typingProperty(), "detail", "typing"),
            composer);
    Drops.onFile(this, composer::attach);
    context.watch(
        room.pictures().enlargedProperty(),
        picture -> {
          if (picture != null) {
            context.decode(picture, image -> enlarge(image, room, context));
          }
        });
  }

  private void enlarge(Image image, RoomViewModel room, ViewContext context) {
    ImageView view = named(new ImageView(image), "Picture");
    view.setPreserveRatio(true);
    view.setFitWidth(Math.min(image.getWidth(), getScene().getWidth() - 140));
    view.setFitHeight(Math.min(image.getHeight(), getScene().getHeight() - 170));
    StackPane holder = new StackPane(view);
    holder.setPrefWidth(Math.max(200, view.getLayoutBounds().getWidth()));
    context.sheets().show("Picture", holder, room.pictures()::closeEnlarged);
  }

  private static Node hit(Message message, ViewContext context) {
    return styled(
        new VBox(
            row(member(message.from()), time(message.at())),
            UserText.excerpt(message.text(), context)),
        "card");
  }
}
