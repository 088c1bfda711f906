package dev.footlight.desktop.internal.view.pins;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.field;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.time;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.withKey;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.SelectableText;
import dev.footlight.desktop.internal.view.widgets.UserTexts;
import dev.footlight.model.Message;
import dev.footlight.model.PinThread;
import dev.footlight.viewmodel.ChatRow;
import dev.footlight.viewmodel.PinsViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import jakarta.inject.Inject;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableNumberValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The chosen pin, with its replies. */
public final class PinThreadPane extends VBox implements JavaView<PinsViewModel> {

  private final UserTexts texts;
  private final WorkspaceViewModel workspace;
  private final Watcher watcher;
  private final Label title = label("", Styles.TEXT_BOLD);
  private final VBox messages = new VBox(8);
  private final ScrollPane scroller = new ScrollPane(messages);
  @InjectViewModel private PinsViewModel pins;

  @Inject
  PinThreadPane(UserTexts texts, WorkspaceViewModel workspace, Watcher watcher) {
    this.workspace = workspace;
    this.texts = texts;
    this.watcher = watcher;
  }

  public void initialize() {
    scroller.setFitToWidth(true);
    scroller.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
    Button resolve = button("", pins.resolveOrReopen(), Styles.SMALL);
    watcher.watch(pins.chosenProperty(), chosen -> show(chosen, resolve));
    TextField reply = field("Reply", pins.replyProperty());
    reply.setOnAction(event -> pins.sendReply());
    HBox head =
        row(
            title,
            spacer(),
            iconButton(Feather.LINK, "Copy a link to this pin", this::copyLink),
            iconButton(Feather.X, "Close the pin", pins::unchoose));
    getStyleClass().add("thread");
    setMinHeight(USE_PREF_SIZE);
    // The thread grows upwards, so at its foot a new reply cannot move the button from under the
    // pointer.
    Button accept =
        withKey(
            "A", button("Move the point and resolve", pins::accept, Styles.SMALL, Styles.ACCENT));
    getChildren()
        .addAll(
            head,
            scroller,
            shownIf(pins.canAcceptProperty(), accept),
            row(growing(reply), whole(resolve)));
  }

  /** Beyond that height, the messages scroll. */
  void limitMessagesTo(ObservableNumberValue height) {
    scroller.prefViewportHeightProperty().bind(Bindings.min(messages.heightProperty(), height));
  }

  private void copyLink() {
    PinThread chosen = pins.chosenProperty().get();
    if (chosen != null) {
      workspace.invite().copyLinkToPin(chosen.message().seq());
    }
  }

  private void show(@Nullable PinThread chosen, Button resolve) {
    if (chosen != null) {
      title.setText("Pin #" + chosen.message().seq() + (chosen.isResolved() ? ", resolved" : ""));
      resolve.setText(chosen.isResolved() ? "Reopen" : "Resolve");
      Stream<Message> all = Stream.concat(Stream.of(chosen.message()), chosen.replies().stream());
      messages.getChildren().setAll(all.map(this::draw).toList());
      scroller.setVvalue(1);
    }
  }

  private Node draw(Message message) {
    return new VBox(
        row(member(message.from()), time(message.at())),
        new SelectableText(texts.withLinks(ChatRow.spansOf(message.text())), () -> {}));
  }
}
