package dev.footlight.dataset.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.exc.StreamConstraintsException;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Limits;
import java.io.IOException;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;

/** Walks a JSON file with Jackson's streaming parser, so that only what is wanted is kept. */
public final class JsonFile {
  /** Reads the value that the parser is on. What it leaves unread is skipped. */
  public interface Step {
    void read() throws IOException;
  }

  /** As {@link Step}, for the value of a key. */
  public interface Field {
    void read(String key) throws IOException;
  }

  /** Reads a whole document. */
  public interface Document {
    void read(JsonFile json) throws IOException;
  }

  static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(
              JsonReadFeature.ALLOW_NON_NUMERIC_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_LEADING_DECIMAL_POINT_FOR_NUMBERS,
              JsonReadFeature.ALLOW_TRAILING_COMMA,
              JsonReadFeature.ALLOW_JAVA_COMMENTS)
          .enable(StreamReadFeature.USE_FAST_DOUBLE_PARSER)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Limits.NESTING)
                  .maxStringLength(2 * Limits.IMAGE_BYTES)
                  .build())
          .build();

  private final SourceFile file;
  private final JsonParser parser;

  private JsonFile(SourceFile file, JsonParser parser) {
    this.file = file;
    this.parser = parser;
  }

  /** Damage ends the reading with a problem. What was read before it stays. */
  public static void read(SourceFile file, Document document) {
    try (JsonParser parser = FACTORY.createParser(file.stream())) {
      try {
        parser.nextToken();
        document.read(new JsonFile(file, parser));
      } catch (StreamConstraintsException e) {
        boolean deep = parser.getParsingContext().getNestingDepth() >= Limits.NESTING;
        file.problem(
            parser.currentLocation().getLineNr(),
            deep
                ? SourceFile.tooDeep("JSON")
                : "A value in the JSON is too long, so the rest is not read.");
      } catch (JsonProcessingException e) {
        file.problem(
            parser.currentLocation().getLineNr(),
            "The JSON is damaged, so the rest is not read: "
                + Objects.toString(e.getOriginalMessage(), "").replaceAll("(?s) ?[(\\n].*", "")
                + ".");
      }
    } catch (IOException e) {
      file.unreadable(e);
    }
  }

  /** The keys of the outermost value, as far as the probe goes. Empty if the start is damaged. */
  public static Optional<Set<String>> topKeys(Probe probe) {
    Set<String> keys = new HashSet<>();
    try (JsonParser parser = FACTORY.createParser(probe.head())) {
      if (parser.nextToken() == JsonToken.START_OBJECT) {
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
          keys.add(key);
          parser.nextToken();
          parser.skipChildren();
        }
      }
      return parser.currentToken() == null ? Optional.empty() : Optional.of(keys);
    } catch (IOException e) {
      return probe.isCut() && !keys.isEmpty() ? Optional.of(keys) : Optional.empty();
    }
  }

  public int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  /** How many characters come before the token that the parser is on. */
  public long offset() {
    return parser.currentTokenLocation().getCharOffset();
  }

  public void fields(Field field) throws IOException {
    if (parser.currentToken() == JsonToken.START_OBJECT) {
      for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
        parser.nextToken();
        field.read(key);
        parser.skipChildren();
      }
    }
  }

  public void items(Step item) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      while (parser.nextToken() != JsonToken.END_ARRAY) {
        item.read();
        parser.skipChildren();
      }
    }
  }

  /** Whether the value is there and is not an empty list. It is used up. */
  public boolean hasContent() throws IOException {
    if (parser.currentToken() != JsonToken.START_ARRAY) {
      return parser.currentToken() != JsonToken.VALUE_NULL;
    }
    boolean[] any = {false};
    items(() -> any[0] = true);
    return any[0];
  }

  public boolean isList() {
    return parser.currentToken() == JsonToken.START_ARRAY;
  }

  /** Flags come as true, 1 and "1". */
  public boolean isTrue() throws IOException {
    return Text.isYes(text());
  }

  public long wholeOr(long otherwise) throws IOException {
    boolean whole =
        parser.currentToken() == JsonToken.VALUE_NUMBER_INT
            && parser.getNumberType() != JsonParser.NumberType.BIG_INTEGER;
    return whole ? parser.getLongValue() : otherwise;
  }

  /** A string or a number as text; empty for anything else. Ids come as 7, 7.0 and "7". */
  public String text() throws IOException {
    JsonToken token = parser.currentToken();
    if (token == JsonToken.VALUE_NUMBER_FLOAT
        && parser.getDoubleValue() == Math.rint(parser.getDoubleValue())) {
      return Long.toString((long) parser.getDoubleValue());
    }
    return token.isScalarValue() && token != JsonToken.VALUE_NULL ? parser.getText() : "";
  }

  public double number() throws IOException {
    if (parser.currentToken().isNumeric()) {
      return parser.getDoubleValue();
    }
    return parser.currentToken() == JsonToken.VALUE_NULL
        ? Double.NaN
        : file.number(line(), parser.getText());
  }

  /** Every number of a list, however it is nested. */
  public double[] numbers() throws IOException {
    DoubleStream.Builder numbers = DoubleStream.builder();
    items(() -> addNumbers(numbers));
    return numbers.build().toArray();
  }

  private void addNumbers(DoubleStream.Builder numbers) throws IOException {
    if (parser.currentToken() == JsonToken.START_ARRAY) {
      items(() -> addNumbers(numbers));
    } else {
      numbers.add(number());
    }
  }

  public byte[] base64() throws IOException {
    return parser.currentToken() == JsonToken.VALUE_STRING ? parser.getBinaryValue() : new byte[0];
  }
}
