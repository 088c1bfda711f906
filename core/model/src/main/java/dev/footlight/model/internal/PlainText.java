package dev.footlight.model.internal;

import dev.footlight.model.Message;
import dev.footlight.model.Pin;
import java.util.regex.Pattern;

/** Users' text for a terminal, where a control character would be a command. */
public final class PlainText {
  private static final int EXCERPT = 140;

  // Controls, line and paragraph separators, and the marks that turn the text's direction.
  private static final Pattern UNSAFE =
      Pattern.compile("[\\p{Cc}\\p{Zl}\\p{Zp}\\x{202A}-\\x{202E}\\x{2066}-\\x{2069}]");

  private PlainText() {}

  /** The text on one line, so that it cannot pass for another member's line. */
  public static String line(String text) {
    return UNSAFE
        .matcher(text.replace("\r\n", "\n").replace("\n", " ↵ ").replace('\t', ' '))
        .replaceAll("\uFFFD");
  }

  /** As {@code name: text}. */
  public static String of(Message message) {
    return line(message.from() + ": " + body(message));
  }

  private static String body(Message message) {
    return switch (message.kind()) {
      case TEXT -> message.isDeleted() ? "[deleted]" : attachments(message) + message.text();
      case RESOLVE -> "[resolved pin " + message.replyTo() + "]";
      case REOPEN -> "[reopened pin " + message.replyTo() + "]";
      case DELETE -> "[deleted message " + message.replyTo() + "]";
    };
  }

  private static String attachments(Message message) {
    return message.pin().map(pin -> pinLabel(message.seq(), pin)).orElse("")
        + message.picture().map(picture -> "[picture] ").orElse("");
  }

  private static String pinLabel(long seq, Pin pin) {
    return "[pin " + seq + " on frame " + (pin.frame().index() + 1) + "] ";
  }

  /** The text's start, on one line. */
  public static String excerpt(String whole) {
    String text = whole.strip().replaceAll("\\s+", " ");
    return text.codePointCount(0, text.length()) <= EXCERPT
        ? text
        : text.substring(0, text.offsetByCodePoints(0, EXCERPT)) + "…";
  }
}
