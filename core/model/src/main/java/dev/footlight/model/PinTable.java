package dev.footlight.model;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Writes the forms of {@link PinExport}, with no library, so that view models can use it. */
final class PinTable {
  private static final List<String> COLUMNS =
      List.of(
          "image",
          "index",
          "shape",
          "point",
          "pointName",
          "x",
          "y",
          "shouldBeX",
          "shouldBeY",
          "author",
          "time",
          "state",
          "text",
          "replies",
          "path",
          "dataset",
          "pin");
  private static final Pattern FORMULA = Pattern.compile("^(?:[\\t\\r]|[\\s\\p{Z}]*[=+\\-@＝＋－＠])");
  // A spreadsheet set to semicolons splits there, whatever the quotes say.
  private static final Pattern INNER_FORMULA = Pattern.compile("([;\\t\\n])(?=[ \"]*[=+\\-@])");
  private static final Pattern CONTROL = Pattern.compile("[\\p{Cc}&&[^\\n\\t]]");

  private record Replies(List<Message> messages) {
    String asText() {
      return messages.stream()
          .map(reply -> reply.from() + ": " + reply.text())
          .collect(Collectors.joining("\n"));
    }

    String asJson() {
      return messages.stream().map(PinTable::jsonReply).collect(Collectors.joining(", ", "[", "]"));
    }
  }

  private PinTable() {}

  /** Text, numbers, the {@link Replies}, or null where absent. */
  private static List<@Nullable Object> cells(PinThread thread) {
    Pin pin = thread.pin();
    Message message = thread.message();
    return Arrays.<@Nullable Object>asList(
        thread.frameName().isEmpty() ? null : thread.frameName(),
        pin.frame().index(),
        pin.shape().isPresent() ? pin.shape().getAsInt() : null,
        pin.point().isPresent() ? pin.point().getAsInt() : null,
        thread.pointName().isEmpty() ? null : thread.pointName(),
        number(pin.spot().x()),
        number(pin.spot().y()),
        pin.shouldBe().map(point -> number(point.x())).orElse(null),
        pin.shouldBe().map(point -> number(point.y())).orElse(null),
        message.from(),
        message.at().toString(),
        thread.isResolved() ? "resolved" : "open",
        message.text(),
        new Replies(thread.replies()),
        thread.framePath().isEmpty() ? null : thread.framePath(),
        pin.frame().source(),
        message.seq());
  }

  private static BigDecimal number(double value) {
    return new BigDecimal(BigDecimal.valueOf(value).stripTrailingZeros().toPlainString());
  }

  private static Stream<String> row(PinThread thread, UnaryOperator<String> escape) {
    return cells(thread).stream().map(cell -> tableCell(cell, escape));
  }

  private static String tableCell(@Nullable Object cell, UnaryOperator<String> escape) {
    Object plain = cell instanceof Replies replies ? replies.asText() : cell;
    return plain instanceof String text
        ? escape.apply(CONTROL.matcher(text.replace("\r\n", "\n")).replaceAll(" "))
        : Objects.toString(plain, "");
  }

  static String csv(List<PinThread> pins) {
    StringBuilder out = new StringBuilder(String.join(",", COLUMNS)).append("\r\n");
    pins.forEach(
        pin ->
            out.append(row(pin, PinTable::csvText).collect(Collectors.joining(",", "", "\r\n"))));
    return out.toString();
  }

  private static String csvText(String text) {
    String safe =
        (FORMULA.matcher(text).find() ? "'" : "") + INNER_FORMULA.matcher(text).replaceAll("$1'");
    return safe.chars().anyMatch(c -> ",;\"\n\t".indexOf(c) >= 0)
        ? '"' + safe.replace("\"", "\"\"") + '"'
        : safe;
  }

  static String markdown(List<PinThread> pins) {
    StringBuilder out =
        new StringBuilder(
            "| " + String.join(" | ", COLUMNS) + " |\n" + "|---".repeat(COLUMNS.size()) + "|\n");
    pins.forEach(
        pin ->
            out.append(
                row(pin, PinTable::markdownText).collect(Collectors.joining(" | ", "| ", " |\n"))));
    return out.toString();
  }

  private static String markdownText(String text) {
    return text.replaceAll("[\\\\`*_\\[\\]|~$]", "\\\\$0")
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }

  static String json(List<PinThread> pins) {
    return pins.isEmpty()
        ? "[]\n"
        : pins.stream()
            .map(PinTable::jsonObject)
            .collect(Collectors.joining(",\n  ", "[\n  ", "\n]\n"));
  }

  private static String jsonObject(PinThread thread) {
    StringJoiner object = new StringJoiner(", ", "{", "}");
    List<@Nullable Object> cells = cells(thread);
    for (int i = 0; i < cells.size(); i++) {
      Object cell = cells.get(i);
      if (cell != null) {
        object.add(jsonText(COLUMNS.get(i)) + ": " + jsonValue(cell));
      }
    }
    return object.toString();
  }

  private static String jsonValue(Object cell) {
    if (cell instanceof Replies replies) {
      return replies.asJson();
    }
    return cell instanceof String text ? jsonText(text) : cell.toString();
  }

  private static String jsonReply(Message reply) {
    return "{\"author\": %s, \"time\": \"%s\", \"text\": %s}"
        .formatted(jsonText(reply.from()), reply.at(), jsonText(reply.text()));
  }

  private static String jsonText(String text) {
    StringBuilder out = new StringBuilder("\"");
    text.chars()
        .forEach(
            c -> {
              if (Character.isISOControl(c)) {
                out.append(String.format("\\u%04x", c));
              } else {
                out.append(c == '"' || c == '\\' ? "\\" : "").append((char) c);
              }
            });
    return out.append('"').toString();
  }
}
