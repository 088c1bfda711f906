package dev.footlight.desktop.internal.view.chat;

import static dev.footlight.desktop.internal.view.widgets.Controls.button;
import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;

import atlantafx.base.theme.Styles;
import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.drawing.Decoder;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Drops;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import dev.footlight.viewmodel.ChatViewModel;
import dev.footlight.viewmodel.PeopleViewModel;
import dev.footlight.viewmodel.PicturesViewModel;
import jakarta.inject.Inject;
import javafx.beans.binding.Bindings;
import javafx.geometry.Insets;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;

/** Search, the messages, and the field for a new one. */
public final class ChatPane extends VBox implements JavaView<ChatViewModel> {

  private final PeopleViewModel people;
  private final PicturesViewModel pictures;
  private final Decoder decoder;
  private final Sheets sheets;
  private final Views views;
  private final Watcher watcher;

  @InjectViewModel private ChatViewModel chat;

  @Inject
  ChatPane(
      PeopleViewModel people,
      PicturesViewModel pictures,
      Decoder decoder,
      Sheets sheets,
      Views views,
      Watcher watcher) {
    this.people = people;
    this.pictures = pictures;
    this.decoder = decoder;
    this.sheets = sheets;
    this.views = views;
    this.watcher = watcher;
  }

  public void initialize() {
    SearchResults results = views.load(SearchResults.class);
    TextField query = results.queryField();
    VBox.setMargin(query, new Insets(8, 10, 4, 10));
    VBox empty =
        emptyState(
            Feather.MESSAGE_CIRCLE,
            "No messages yet",
            "What you write also pops up over the stage.");
    StackPane messages =
        new StackPane(
            views.load(ChatList.class),
            shownIf(Bindings.isEmpty(chat.rows()), empty),
            shownIf(chat.followingProperty().not(), latestButton()),
            results);
    messages.setMinHeight(0);
    Composer composer = views.load(Composer.class);
    Label typing = label(people.typingProperty(), "detail", "typing");
    getChildren().addAll(query, growing(messages), typing, composer);
    watcher.watch(visibleProperty(), chat::setInSight);
    Drops.onFile(this, composer::attach);
    watcher.watch(
        pictures.enlargedProperty(),
        picture -> {
          if (picture != null) {
            decoder.decode(picture, this::enlarge);
          }
        });
  }

  public SideTab tab() {
    return SideTab.of("Chat", this).counting(chat.unreadProperty());
  }

  private Button latestButton() {
    Button latest = button("", chat::jumpToLatest, Styles.SMALL, Styles.ACCENT, Styles.ROUNDED);
    latest.textProperty().bind(chat.unseenProperty().map(count -> latestTitle(count.intValue())));
    StackPane.setAlignment(latest, Pos.BOTTOM_CENTER);
    StackPane.setMargin(latest, new Insets(8));
    return withIcon(Feather.ARROW_DOWN, latest);
  }

  private static String latestTitle(int unseen) {
    return unseen == 0 ? "Latest" : unseen + (unseen == 1 ? " new message" : " new messages");
  }

  private void enlarge(Image image) {
    ImageView view = named(new ImageView(image), "Picture");
    view.setPreserveRatio(true);
    view.setFitWidth(Math.min(image.getWidth(), getScene().getWidth() - 140));
    view.setFitHeight(Math.min(image.getHeight(), getScene().getHeight() - 170));
    StackPane holder = new StackPane(view);
    holder.setPrefWidth(Math.max(200, view.getLayoutBounds().getWidth()));
    sheets.show("Picture", holder, pictures::closeEnlarged);
  }
}
