package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.footlight.model.Limits;
import dev.footlight.model.internal.Rules;
import java.nio.ByteBuffer;
import java.util.Base64;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A text too long to be anything but an image. As a string it would cost several times its size, so
 * its base64 is decoded straight from the input.
 */
final class LongText {
  static final int LEAST_BYTES = 1 << 20;

  private static final int MOST_CHARACTERS = (Limits.IMAGE_BYTES + 2) / 3 * 4;

  private final int characters;
  private final byte @Nullable [] decoded;

  private LongText(ByteBuffer base64) {
    characters = base64.remaining();
    decoded = characters > MOST_CHARACTERS ? null : decode(base64);
  }

  /** The bytes are as they stand in the input, with JSON's escapes if it has any. */
  static LongText of(byte[] input, int from, int to) {
    int at = from;
    while (at < to && input[at] != '\\' && input[at] >= ' ') {
      at++;
    }
    return new LongText(
        at == to ? ByteBuffer.wrap(input, from, to - from) : unescaped(input, from, to));
  }

  int decodedLength() {
    return decoded == null ? 0 : decoded.length;
  }

  /** Empty if it is not base64. */
  Optional<byte[]> image() {
    Rules.checkImageBytes(
        decoded == null && characters > MOST_CHARACTERS ? characters : decodedLength());
    return Optional.ofNullable(decoded);
  }

  private static byte @Nullable [] decode(ByteBuffer base64) {
    try {
      return Base64.getDecoder().decode(base64).array();
    } catch (IllegalArgumentException notBase64) {
      return null;
    }
  }

  /** Writers break lines, and escape the slash or the plus. */
  private static ByteBuffer unescaped(byte[] input, int from, int to) {
    ByteBuffer plain = ByteBuffer.allocate(Math.min(to - from, MOST_CHARACTERS + 1));
    int at = from;
    while (at < to && plain.hasRemaining()) {
      int length = input[at] != '\\' || at + 1 == to ? 1 : input[at + 1] == 'u' ? 6 : 2;
      int next =
          length == 1
              ? input[at]
              : escaped(new String(input, at + 1, Math.min(length, to - at) - 1, US_ASCII));
      if (next != '\n' && next != '\r') {
        plain.put((byte) next);
      }
      at += length;
    }
    return plain.flip();
  }

  private static char escaped(String escape) {
    return switch (escape.toLowerCase(Locale.ROOT)) {
      case "n", "r", "u000a", "u000d" -> '\n';
      case "/", "u002f" -> '/';
      case "u002b" -> '+';
      case "u003d" -> '=';
      default -> '?';
    };
  }
}
