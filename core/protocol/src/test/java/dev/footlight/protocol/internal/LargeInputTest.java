package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

class LargeInputTest {
  private static final byte[] IMAGE = new byte[1_000_001];

  static {
    new Random(1).nextBytes(IMAGE);
  }

  static Stream<String> spellings() {
    var plain = Base64.getEncoder().encodeToString(IMAGE);
    return Stream.of(
        plain,
        plain.replace("=", ""),
        plain.replace("/", "\\/"),
        plain.replace("+", "\\u002B").replace("=", "\\u003d"),
        Base64.getMimeEncoder().encodeToString(IMAGE).replace("\r\n", "\\r\\n"));
  }

  @ParameterizedTest(name = "{index}")
  @MethodSource("spellings")
  void aLargeImageIsReadHoweverItsBase64IsSpelled(String base64) {
    var json = "{\"a\":\"\\\"é\", \"image\" : \"" + base64 + "\",\"z\":\"end\"}";

    var read = Json.readObject(json.getBytes(UTF_8));

    assertThat(Arrays.equals(read.bytes("image"), IMAGE)).isTrue();
    assertThat(read.text("a") + read.text("z")).isEqualTo("\"éend");
  }

  @ParameterizedTest
  @EnumSource
  void aLongTextIsAnImageOrIsRefused(HubFormat format) {
    var reader = new HubReader();
    reader.use(format);
    var base64 = Base64.getMimeEncoder().encodeToString(IMAGE);
    reader.add(ByteBuffer.wrap(format.encode(new HubMessage.Ping())));
    reader.add(
        ByteBuffer.wrap(
            format.encode(new HubMessage.Invocation("1", "X", List.of(base64, "data:" + base64)))));
    reader.next();

    var arguments = ((HubMessage.Invocation) reader.next()).arguments();

    assertThat(Arrays.equals(Fields.bytes(arguments.get(0), "image"), IMAGE)).isTrue();
    assertThatThrownBy(() -> Fields.bytes(arguments.get(1), "image"))
        .hasMessageContaining("valid base64");
    assertThatThrownBy(() -> Fields.text(arguments.get(0), "text")).hasMessageContaining("8,000");
  }

  @ParameterizedTest
  @EnumSource
  void aMessageThatIsRefusedHalfway_keepsItsId_andTheNextIsRead(HubFormat format) {
    var call =
        format.encode(
            new HubMessage.Invocation(
                "7", "Show", List.of("]}\"\\", Map.of("invocationId", "no", "image", IMAGE))));
    var reader = new HubReader();
    reader.use(format);
    reader.add(ByteBuffer.wrap(call, 0, 1000));
    assertThat(reader.next()).isNull();

    reader.refuse("No room.");
    reader.add(ByteBuffer.wrap(call, 1000, 500_000));
    assertThat(reader.next()).isNull();
    assertThat(reader.unfinished()).isZero();
    reader.add(ByteBuffer.wrap(call, 501_000, call.length - 501_000));
    reader.add(ByteBuffer.wrap(format.encode(new HubMessage.Ping())));

    assertThat(reader.next()).isEqualTo(new HubMessage.Unusable("7", "No room."));
    assertThat(reader.next()).isInstanceOf(HubMessage.Ping.class);
  }
}
