package dev.footlight.protocol.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.StreamWriteFeature;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** JSON to a tree and back. */
public final class Json {
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxStringLength(HubReader.MOST_BYTES)
                  .maxNestingDepth(200_000)
                  .build())
          .disable(JsonFactory.Feature.INTERN_FIELD_NAMES)
          // Python writes NaN for a point that a model did not find.
          .enable(com.fasterxml.jackson.core.json.JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
          .build();

  /** What a parser is reading. */
  private static final class Input {
    private final byte[] bytes;
    private final int from;
    private final int length;

    Input(byte[] bytes, int from, int length) {
      this.bytes = bytes;
      this.from = from;
      this.length = length;
    }

    /** The text at which the parser stands. One that is not asked for, it passes over. */
    Object text(JsonParser in) throws IOException {
      if (length <= LongText.LEAST_BYTES || in.currentTokenLocation().getByteOffset() < 0) {
        return in.getText();
      }
      int start = from + (int) in.currentTokenLocation().getByteOffset() + 1;
      int end = start;
      while (end < from + length && bytes[end] != '"') {
        end += bytes[end] == '\\' ? 2 : 1;
      }
      return end - start > LongText.LEAST_BYTES
          ? LongText.of(bytes, start, Math.min(end, from + length))
          : in.getText();
    }
  }

  private Json() {}

  /** Refuses anything but one JSON object. */
  public static Fields readObject(byte[] bytes) {
    Budget budget = new Budget();
    Object value = read(bytes, 0, bytes.length, budget);
    budget.check();
    if (!(value instanceof Map)) {
      throw RoomException.refused("A JSON object was expected.");
    }
    return Fields.of(value, "JSON");
  }

  static @Nullable Object read(byte[] bytes, int from, int length, Budget budget) {
    try (JsonParser in = FACTORY.createParser(bytes, from, length)) {
      if (in.nextToken() == null) {
        throw RoomException.refused("JSON was expected, but nothing came.");
      }
      Object value = value(in, new Input(bytes, from, length), 0, budget);
      if (in.nextToken() != null) {
        throw RoomException.refused("This is not valid JSON: more follows the first value.");
      }
      return value;
    } catch (IOException e) {
      budget.check();
      String cause =
          e instanceof JsonProcessingException parsing
              ? parsing.getOriginalMessage()
              : Failures.describe(e);
      throw RoomException.refused(
          "This is not valid JSON: "
              + cause.lines().findFirst().orElse("").replaceAll(" ?\\(start marker.*", "")
              + lineOf(e)
              + ".");
    }
  }

  /** A file of many lines needs it, and a message of one line does not. */
  private static String lineOf(IOException e) {
    JsonLocation place =
        e instanceof JsonProcessingException parsing ? parsing.getLocation() : null;
    return place != null && place.getLineNr() > 1 ? ", in line " + place.getLineNr() : "";
  }

  private static @Nullable Object value(JsonParser in, Input input, int depth, Budget budget)
      throws IOException {
    JsonToken token = in.currentToken();
    if (!budget.allows(depth, token.isStructStart()) && (depth > 1 || token.isStructStart())) {
      in.skipChildren();
      return null;
    }
    switch (token) {
      case START_OBJECT -> {
        Map<String, Object> object = new HashMap<>();
        for (String name = in.nextFieldName(); name != null; name = in.nextFieldName()) {
          in.nextToken();
          budget.field(name);
          Object value = value(in, input, depth + 1, budget);
          if (value != null
              && (budget.exceeded() == null
                  || name.equals("type")
                  || name.equals("invocationId"))) {
            object.put(name, value);
          }
        }
        return object;
      }
      case START_ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>(2);
        while (in.nextToken() != JsonToken.END_ARRAY) {
          Object value = value(in, input, depth + 1, budget);
          if (budget.exceeded() == null) {
            list.add(value);
          }
        }
        return list;
      }
      default -> {
        return switch (token) {
          case VALUE_STRING -> budget.kept(input.text(in));
          case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> in.getNumberValue();
          case VALUE_TRUE, VALUE_FALSE -> in.getBooleanValue();
          default -> null;
        };
      }
    }
  }

  public static byte[] write(Object tree) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream(256);
    write(tree, bytes);
    return bytes.toByteArray();
  }

  /** Leaves the writer open. An {@code Iterable} is written as it is walked. */
  public static void write(Object tree, Writer target) {
    try (JsonGenerator out = FACTORY.createGenerator(target)) {
      write(out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET), tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static void write(Object tree, OutputStream target) {
    try (JsonGenerator out = FACTORY.createGenerator(target)) {
      write(out.disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET), tree);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static void write(JsonGenerator out, @Nullable Object value) throws IOException {
    if (value instanceof Map<?, ?> object) {
      out.writeStartObject();
      for (Map.Entry<?, ?> field : object.entrySet()) {
        out.writeFieldName((String) field.getKey());
        write(out, field.getValue());
      }
      out.writeEndObject();
    } else if (value instanceof Iterable<?> list) {
      out.writeStartArray();
      for (Object item : list) {
        write(out, item);
      }
      out.writeEndArray();
    } else if (value instanceof Double number
        && number == Math.rint(number)
        && Math.abs(number) < 1e15) {
      out.writeNumber(number.longValue());
    } else {
      out.writeObject(value);
    }
  }
}
