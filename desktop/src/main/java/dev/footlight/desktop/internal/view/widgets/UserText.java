package dev.footlight.desktop.internal.view.widgets;

import com.gluonhq.emoji.Emoji;
import com.gluonhq.emoji.util.EmojiImageUtils;
import com.gluonhq.emoji.util.TextUtils;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.ChatRow;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import javafx.scene.Node;
import javafx.scene.image.ImageView;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;

/**
 * What someone wrote, wrapped and never read as markup. Emoji are pictures, since JavaFX draws none
 * on Linux.
 */
public final class UserText extends TextFlow {
  private static final double EMOJI_SIZE = 18;
  private static final int MOST_EMOJI = 200;

  UserText(List<ChatRow.Span> spans, UiScheduler ui, Executor executor) {
    getStyleClass().add("user-text");
    setMinWidth(0);
    spans.forEach(span -> getChildren().add(text(span.text(), span.mention())));
    if (spans.stream().anyMatch(span -> span.text().codePoints().anyMatch(UserText::mayBeEmoji))) {
      // The first use loads a large table and its pictures.
      ui.background(executor, progress -> withEmoji(spans))
          .onSuccess(nodes -> getChildren().setAll(nodes))
          .start();
    }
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
      for (Object part : TextUtils.convertToStringAndEmojiObjects(span.text())) {
        if (part instanceof Emoji emoji && nodes.size() < MOST_EMOJI) {
          ImageView picture = EmojiImageUtils.emojiView(emoji, EMOJI_SIZE);
          picture.setAccessibleText(emoji.character());
          nodes.add(picture);
        } else {
          nodes.add(
              text(
                  part instanceof Emoji emoji ? emoji.character() : part.toString(),
                  span.mention()));
        }
      }
    }
    return nodes;
  }

  private static Text text(String text, boolean mention) {
    return Controls.styled(new Text(text), mention ? "mention" : "plain");
  }
}
