package dev.footlight.desktop.internal.view;

import static dev.footlight.desktop.internal.view.Controls.button;
import static dev.footlight.desktop.internal.view.Controls.emptyState;
import static dev.footlight.desktop.internal.view.Controls.field;
import static dev.footlight.desktop.internal.view.Controls.growing;
import static dev.footlight.desktop.internal.view.Controls.iconButton;
import static dev.footlight.desktop.internal.view.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.Controls.label;
import static dev.footlight.desktop.internal.view.Controls.list;
import static dev.footlight.desktop.internal.view.Controls.member;
import static dev.footlight.desktop.internal.view.Controls.named;
import static dev.footlight.desktop.internal.view.Controls.row;
import static dev.footlight.desktop.internal.view.Controls.shownIf;
import static dev.footlight.desktop.internal.view.Controls.spacer;
import static dev.footlight.desktop.internal.view.Controls.styled;
import static dev.footlight.desktop.internal.view.Controls.time;
import static dev.footlight.desktop.internal.view.Controls.title;
import static dev.footlight.desktop.internal.view.Controls.whole;
import static dev.footlight.desktop.internal.view.Controls.withIcon;

import atlantafx.base.theme.Styles;
import dev.footlight.model.PinThread;
import dev.footlight.viewmodel.PinsViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** The list of pins, and the chosen one with its replies. */
final class PinsPane extends VBox {
  private final PinsViewModel pins;
  private final ViewContext context;

  PinsPane(RoomViewModel room, ViewContext context) {
    this.context = context;
    pins = room.pins();
    ListView<PinThread> list =
        named(
            list(pins.listed(), this::summary, thread -> pins.choose(thread.message().seq())),
            "Pins");
    list.setPrefHeight(100);
    context.watch(
        pins.filterProperty(),
        filter ->
            list.setPlaceholder(
                filter == PinsViewModel.Filter.RESOLVED
                    ? emptyState(
                        Feather.CHECK_CIRCLE,
                        "No resolved pins",
                        "Resolve a pin once its point is mended.")
                    : emptyState(
                        Feather.MAP_PIN,
                        filter == PinsViewModel.Filter.OPEN ? "No open pins" : "No pins yet",
                        "Click a point that is wrong, or drag it to where it should be.")));
    context.watch(
        pins.chosenProperty(),
        chosen -> {
          list.getSelectionModel().select(chosen == null ? -1 : pins.listed().indexOf(chosen));
          if (!list.isHover()) {
            list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 1));
          }
        });
    HBox tools =
        row(
            filters(),
            spacer(),
            iconButton(Feather.CHEVRON_UP, "Previous pin", pins::previous),
            iconButton(Feather.CHEVRON_DOWN, "Next pin", pins::next));
    getChildren()
        .addAll(
            styled(tools, "tools"),
            growing(list),
            shownIf(pins.chosenProperty().isNotNull(), thread()));
  }

  private Node filters() {
    ToggleGroup group = new ToggleGroup();
    HBox buttons = styled(new HBox(), "filters");
    for (PinsViewModel.Filter filter : PinsViewModel.Filter.values()) {
      ToggleButton button = whole(new ToggleButton(title(filter)));
      button.setToggleGroup(group);
      button.setSelected(filter == pins.filterProperty().get());
      button.setOnAction(event -> pins.filterProperty().set(filter));
      buttons.getChildren().add(button);
    }
    keepOneSelected(group);
    return buttons;
  }

  private Node summary(PinThread thread) {
    int replies = thread.replies().size();
    Label number =
        withIcon(
            thread.isResolved() ? Feather.CHECK_CIRCLE : Feather.MAP_PIN,
            label("#" + thread.message().seq(), thread.isResolved() ? "pin-resolved" : "pin-open"));
    VBox card =
        styled(
            new VBox(
                row(
                    whole(number),
                    member(thread.message().from()),
                    spacer(),
                    whole(
                        label(
                            replies == 0 ? "" : replies == 1 ? "1 reply" : replies + " replies",
                            "detail"))),
                label(PinsViewModel.place(thread), "detail", "path")),
            "card");
    if (!thread.message().text().isEmpty()) {
      card.getChildren().add(UserText.excerpt(thread.message().text(), context));
    }
    return card;
  }

  private Node thread() {
    VBox messages = new VBox(8);
    ScrollPane scroller = new ScrollPane(messages);
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    scroller
        .prefViewportHeightProperty()
        .bind(Bindings.min(messages.heightProperty(), heightProperty().multiply(0.3)));
    Label title = label("", Styles.TEXT_BOLD);
    Button resolve = button("", pins.resolveOrReopen(), Styles.SMALL);
    context.watch(
        pins.chosenProperty(),
        chosen -> {
          if (chosen != null) {
            title.setText(
                "Pin #" + chosen.message().seq() + (chosen.isResolved() ? ", resolved" : ""));
            resolve.setText(chosen.isResolved() ? "Reopen" : "Resolve");
            messages
                .getChildren()
                .setAll(
                    Stream.concat(Stream.of(chosen.message()), chosen.replies().stream())
                        .map(
                            message ->
                                new VBox(
                                    row(member(message.from()), time(message.at())),
                                    new SelectableText(
                                        new UserText(message.text(), context), () -> {})))
                        .toList());
            scroller.setVvalue(1);
          }
        });
    TextField reply = field("Reply", pins.replyProperty());
    reply.setOnAction(event -> pins.sendReply());
    VBox thread =
        styled(
            new VBox(
                row(title, spacer(), iconButton(Feather.X, "Close the pin", pins::unchoose)),
                scroller,
                // The thread grows upwards, so here a new reply cannot move the button from under
                // the pointer.
                row(growing(reply), whole(resolve))),
            "thread");
    thread.setMinHeight(USE_PREF_SIZE);
    return thread;
  }
}
