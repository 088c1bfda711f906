package dev.footlight.dataset.internal;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A JSON value, and where it stands in its text. */
public record JsonValue(
    Span span, Map<String, JsonValue> fields, List<JsonValue> items, boolean isList) {
  public static JsonValue of(RawText text) throws IOException {
    // An array, since for a long string Jackson would read in pieces.
    try (JsonParser parser = JsonFile.FACTORY.createParser(text.all().toCharArray())) {
      parser.nextToken();
      return read(parser);
    } catch (JsonProcessingException e) {
      throw new IOException("The JSON is damaged; mend it first.", e);
    }
  }

  private static JsonValue read(JsonParser parser) throws IOException {
    long start = parser.currentTokenLocation().getCharOffset();
    JsonToken token = parser.currentToken();
    Map<String, JsonValue> fields = new LinkedHashMap<>();
    List<JsonValue> items = new ArrayList<>();
    if (token == JsonToken.START_OBJECT) {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        fields.put(key, read(parser));
      }
    } else if (token == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        items.add(read(parser));
      }
    }
    parser.finishToken();
    boolean bare = token.isScalarValue() && token != JsonToken.VALUE_STRING;
    long end = bare ? start + parser.getTextLength() : parser.currentLocation().getCharOffset();
    return new JsonValue(new Span(start, end), fields, items, token == JsonToken.START_ARRAY);
  }

  public Optional<JsonValue> get(String key) {
    return Optional.ofNullable(fields.get(key));
  }

  /** Where each number of that list is, however it is nested. */
  public List<Span> numbers(String key) {
    return get(key).filter(JsonValue::isList).stream().flatMap(JsonValue::leaves).toList();
  }

  private Stream<Span> leaves() {
    return isList ? items.stream().flatMap(JsonValue::leaves) : Stream.of(span);
  }

  /** A JSON string that any encoding can hold. */
  public static String quoted(String text) {
    return text.chars()
        .mapToObj(
            c ->
                c < ' ' || c > '~' || c == '"' || c == '\\'
                    ? "\\u%04x".formatted(c)
                    : Character.toString(c))
        .collect(Collectors.joining("", "\"", "\""));
  }
}
