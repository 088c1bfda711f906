package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Rules;
import java.util.Base64;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** An object that came over the wire. A field of the wrong type is refused by name. */
public final class Fields {
  private final Map<?, ?> values;

  private Fields(Map<?, ?> values) {
    this.values = values;
  }

  /** Null counts as an object with no fields. */
  public static Fields of(@Nullable Object value, String what) {
    if (value == null) {
      return new Fields(Map.of());
    }
    if (value instanceof Map<?, ?> map) {
      return new Fields(map);
    }
    throw wrong(what, "an object");
  }

  /** An object to send, from names and values in turn. Null values are left out. */
  public static Map<String, Object> object(@Nullable Object... namesAndValues) {
    Map<String, Object> object = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      if (value != null) {
        object.put((String) namesAndValues[i], value);
      }
    }
    return object;
  }

  public static @Nullable String unlessEmpty(String text) {
    return text.isEmpty() ? null : text;
  }

  public static @Nullable List<?> unlessEmpty(List<?> list) {
    return list.isEmpty() ? null : list;
  }

  public static @Nullable Long unlessZero(long number) {
    return number == 0 ? null : number;
  }

  public boolean has(String name) {
    return get(name) != null;
  }

  public @Nullable Object get(String name) {
    return values.get(name);
  }

  /** That text, or empty. */
  public String text(String name) {
    return has(name) ? text(get(name), name) : "";
  }

  public String text(String name, int mostCharacters) {
    String text = text(name);
    if (text.length() > mostCharacters) {
      throw RoomException.refused(
          "'" + name + "' is limited to " + mostCharacters + " characters.");
    }
    return text;
  }

  public long whole(String name, long otherwise) {
    return has(name) ? whole(get(name), name) : otherwise;
  }

  public int index(String name, int otherwise) {
    return has(name) ? index(get(name), name) : otherwise;
  }

  public boolean flag(String name) {
    if (has(name) && !(get(name) instanceof Boolean)) {
      throw wrong(name, "true or false");
    }
    return Boolean.TRUE.equals(get(name));
  }

  public List<?> list(String name) {
    return has(name) ? list(get(name), name) : List.of();
  }

  public List<String> texts(String name) {
    return list(name).stream().map(item -> text(item, name)).toList();
  }

  public List<Fields> objects(String name) {
    return list(name).stream().map(item -> of(item, name)).toList();
  }

  public Fields fields(String name) {
    return of(get(name), name);
  }

  public byte[] bytes(String name) {
    return has(name) ? bytes(get(name), name) : new byte[0];
  }

  public static String text(@Nullable Object value, String what) {
    if (value instanceof LongText) {
      throw RoomException.refused(
          "'"
              + what
              + "' is too long: a message is limited to 8,000 characters, and any text to 1 MB.");
    }
    if (!(value instanceof String text)) {
      throw wrong(what, "text");
    }
    // Half a surrogate pair cannot be stored, so it must not be delivered either.
    return new String(text.getBytes(UTF_8), UTF_8);
  }

  public static double number(@Nullable Object value, String what) {
    if (value instanceof Number number && Double.isFinite(number.doubleValue())) {
      return number.doubleValue();
    }
    throw wrong(what, "a finite number");
  }

  public static long whole(@Nullable Object value, String what) {
    if (value instanceof Number number
        && number.doubleValue() >= 0
        && number.doubleValue() == Math.rint(number.doubleValue())) {
      return number.longValue();
    }
    throw wrong(what, "a whole number, 0 or more");
  }

  public static int index(@Nullable Object value, String what) {
    long whole = whole(value, what);
    if (whole >= Integer.MAX_VALUE) {
      throw wrong(what, "less than " + Integer.MAX_VALUE);
    }
    return (int) whole;
  }

  public static List<?> list(@Nullable Object value, String what) {
    if (value instanceof List<?> list) {
      return list;
    }
    throw wrong(what, "a list");
  }

  /** An image's bytes. Their size is checked before base64 is decoded. */
  public static byte[] bytes(@Nullable Object value, String what) {
    if (value instanceof byte[] bytes) {
      Rules.checkImageBytes(bytes.length);
      return bytes;
    }
    if (value instanceof LongText text) {
      return text.image().orElseThrow(() -> notBase64(what));
    }
    if (value instanceof String text) {
      Rules.checkImageBytes(text.length() / 4L * 3 - 2);
      try {
        return bytes(Base64.getDecoder().decode(text.replace("\n", "").replace("\r", "")), what);
      } catch (IllegalArgumentException e) {
        throw notBase64(what);
      }
    }
    throw wrong(what, "base64 text in JSON, or bin in MessagePack");
  }

  private static RoomException notBase64(String what) {
    return wrong(what, "valid base64, with no 'data:' in front");
  }

  static RoomException wrong(String what, String expected) {
    return RoomException.refused("'" + what + "' must be " + expected + ".");
  }
}
