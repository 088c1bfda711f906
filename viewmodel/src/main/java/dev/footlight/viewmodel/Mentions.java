package dev.footlight.viewmodel;

import dev.footlight.model.internal.Rules;
import dev.footlight.viewmodel.internal.RoomContext;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names that can follow an @: of those who are here, and then of those who have written. */
record Mentions(RoomContext context, PeopleViewModel people, ChatViewModel chat) {
  private static final int MOST = 4;
  private static final Pattern BEGUN = Pattern.compile("(?<![\\p{IsLatin}\\p{N}/])@([^@\\n]*)\\z");

  /** Those that the text's end is the start of. */
  List<String> completing(String text) {
    Matcher begun = BEGUN.matcher(text);
    if (!begun.find()) {
      return List.of();
    }
    String start = Rules.nameKey(begun.group(1));
    return Stream.concat(
            people.present().stream(), chat.rows().stream().map(row -> row.message().from()))
        .distinct()
        .filter(name -> !context.isMe(name) && !name.startsWith("~"))
        .filter(name -> Rules.nameKey(name).startsWith(start))
        .limit(MOST)
        .toList();
  }
}
