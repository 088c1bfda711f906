package dev.footlight.viewmodel;

import dev.footlight.model.Message;
import dev.footlight.model.RoomService;
import dev.footlight.viewmodel.internal.WebLinks;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** One row of the chat. */
public final class ChatRow {
  /** How far a message has got. */
  public enum State {
    PENDING,
    FAILED,
    SENT
  }

  /** A piece of the text. The pieces are never markup. */
  public record Span(String text, boolean mention) {
    /** Whether it is all one http or https address. */
    public boolean isLink() {
      return WebLinks.in(text).equals(List.of(new WebLinks.Found(0, text.length())));
    }
  }

  private static final String ANY_NAME = "[\\p{L}\\p{N}_]+(?:[.-][\\p{L}\\p{N}_]+)*";

  private final Message message;
  private final State state;
  private final String error;
  private final String me;
  private final boolean host;

  ChatRow(Message message, State state, String error, RoomService reader) {
    this.message = message;
    this.state = state;
    this.error = error;
    this.me = reader.member();
    this.host = reader.isHost();
  }

  /** Its seq is 0 until it is sent. */
  public Message message() {
    return message;
  }

  public State state() {
    return state;
  }

  /** Why it failed, or empty. */
  public String error() {
    return error;
  }

  public boolean isMine() {
    return message.from().equals(me);
  }

  public boolean canDelete() {
    return state == State.SENT
        && message.kind() == Message.Kind.TEXT
        && !message.isDeleted()
        && (isMine() || host);
  }

  public boolean mentionsMe() {
    return mentions(Pattern.quote(me)).matcher(message.text()).find();
  }

  /** What to show in place of text, for a resolve, a reopen or a deleted message. Else empty. */
  public String event() {
    return switch (message.kind()) {
      case RESOLVE -> message.from() + " resolved pin " + message.replyTo();
      case REOPEN -> message.from() + " reopened pin " + message.replyTo();
      default -> message.isDeleted() ? "A message from " + message.from() + " was deleted" : "";
    };
  }

  /** The text, cut at its mentions and links. */
  public List<Span> spans() {
    return cut(message.text(), Pattern.quote(me) + "|" + ANY_NAME);
  }

  /** Any text, cut at its mentions and links. */
  public static List<Span> spansOf(String text) {
    return cut(text, ANY_NAME);
  }

  private static List<Span> cut(String text, String names) {
    List<Span> spans = new ArrayList<>();
    int done = 0;
    for (WebLinks.Found link : WebLinks.in(text)) {
      spans.addAll(cutAtMentions(text.substring(done, link.start()), names));
      spans.add(new Span(text.substring(link.start(), link.end()), false));
      done = link.end();
    }
    spans.addAll(cutAtMentions(text.substring(done), names));
    return List.copyOf(spans);
  }

  private static List<Span> cutAtMentions(String text, String names) {
    List<Span> spans = new ArrayList<>();
    int done = 0;
    for (Matcher mention = mentions(names).matcher(text); mention.find(); done = mention.end()) {
      spans.add(new Span(text.substring(done, mention.start()), false));
      spans.add(new Span(mention.group(), true));
    }
    spans.add(new Span(text.substring(done), false));
    return spans.stream().filter(span -> !span.text().isEmpty()).toList();
  }

  private static Pattern mentions(String names) {
    return Pattern.compile(
        "(?<![\\p{IsLatin}\\p{N}])@(?:" + names + ")(?![\\p{IsLatin}\\p{N}_])",
        Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
  }
}
