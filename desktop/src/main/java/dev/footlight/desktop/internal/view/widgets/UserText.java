package dev.footlight.desktop.internal.view.widgets;

import com.gluonhq.emoji.Emoji;
import com.gluonhq.emoji.util.EmojiImageUtils;
import com.gluonhq.emoji.util.TextUtils;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.ChatRow;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.input.MouseButton;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/**
 * What someone wrote, wrapped and never read as markup. Emoji are pictures, since JavaFX draws none
 * on Linux.
 */
public final class UserText extends TextFlow {
  private static final double EMOJI_SIZE = 18;
  private static final int MOST_EMOJI = 200;
  private static final String LINK = "link";

  UserText(List<ChatRow.Span> spans, UiScheduler ui, Executor executor) {
    getStyleClass().add("user-text");
    setMinWidth(0);
    spans.forEach(span -> getChildren().add(text(span.text(), span)));
    if (spans.stream().anyMatch(span -> span.text().codePoints().anyMatch(UserText::mayBeEmoji))) {
      // The first use loads a large table and its pictures.
      ui.background(executor, progress -> withEmoji(spans))
          .onSuccess(nodes -> getChildren().setAll(nodes))
          .start();
    }
  }

  /** A link's text is its address, so what is read is what opens. A drag only selects. */
  void onLinkClicked(Consumer<String> open) {
    getStyleClass().add("with-links");
    setOnMouseClicked(
        event -> {
          if (event.getButton() == MouseButton.PRIMARY
              && event.getClickCount() == 1
              && event.isStillSincePress()
              && event.getTarget() instanceof Text text
              && text.getStyleClass().contains(LINK)) {
            open.accept(text.getText());
          }
        });
  }

  /** The text between two caret positions. A picture takes up one position. */
  String between(int from, int to) {
    StringBuilder result = new StringBuilder();
    int position = 0;
    for (Node child : getChildren()) {
      int length = child instanceof Text text ? text.getText().length() : 1;
      int start = Math.max(0, from - position);
      int end = Math.min(length, to - position);
      if (start < end) {
        result.append(
            child instanceof Text text
                ? text.getText().substring(start, end)
                : child.getAccessibleText());
      }
      position += length;
    }
    return result.toString();
  }

  private static boolean mayBeEmoji(int character) {
    return character == 0xfe0f
        || (character >= 0x231a && character <= 0x2b55)
        || (character >= 0x1f000 && character <= 0x1faff);
  }

  private static synchronized List<Node> withEmoji(List<ChatRow.Span> spans) {
    List<Node> nodes = new ArrayList<>();
    for (ChatRow.Span span : spans) {
      List<?> parts =
          span.isLink()
              ? List.of(span.text())
              : TextUtils.convertToStringAndEmojiObjects(span.text());
      for (Object part : parts) {
        if (part instanceof Emoji emoji && nodes.size() < MOST_EMOJI) {
          ImageView picture = EmojiImageUtils.emojiView(emoji, EMOJI_SIZE);
          picture.setAccessibleText(emoji.character());
          nodes.add(picture);
        } else {
          nodes.add(text(part instanceof Emoji emoji ? emoji.character() : part.toString(), span));
        }
      }
    }
    return nodes;
  }

  private static Text text(String text, ChatRow.Span of) {
    return Controls.styled(new Text(text), of.mention() ? "mention" : of.isLink() ? LINK : "plain");
  }
}
