package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Box;
import dev.footlight.model.Edge;
import dev.footlight.model.Frame;
import dev.footlight.model.Point;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import java.nio.ByteBuffer;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ValuesTest {
  private static final Shape SHAPE =
      Shape.builder()
          .label("cat")
          .point(1.25, 2)
          .unlabelledPoint()
          .hiddenPoint(3, 4)
          .names(List.of("a", "b", "c"))
          .edges(List.of(new Edge(0, 2)))
          .triangles(List.of(new Triangle(0, 1, 2)))
          .box(new Box(0, 0, 5, 6))
          .build();

  @Test
  void aShapeHasThePublishedKeys() {
    var json =
        new String(
            Json.write(FrameValues.write(Frame.builder().shapes(List.of(SHAPE)).build())), UTF_8);

    assertThat(json.replace(".0", ""))
        .isEqualTo(
            "{'shapes':[{'label':'cat','points':[[1.25,2],null,[3,4]],'names':['a','b','c'],'hidden':[2],'edges':[[0,2]],'triangles':[[0,1,2]],'box':[0,0,5,6]}]}"
                .replace('\'', '"'));
  }

  @Test
  void aFrameSurvivesBothEncodings() {
    var frame =
        WireFuzzer.FRAME.toBuilder()
            .room("r")
            .source("s")
            .name("顔.png")
            .count(9)
            .digest("d")
            .shapes(List.of(SHAPE))
            .build();

    assertThat(FrameValues.read(Json.readObject(Json.write(FrameValues.write(frame)))))
        .isEqualTo(frame);
    assertThat(FrameValues.read(MsgPack.readObject(MsgPack.write(FrameValues.write(frame)))))
        .isEqualTo(frame);
  }

  @Test
  void theDigestChangesWithImageOrShapes_andNothingElse() {
    var frame = WireFuzzer.FRAME;

    assertThat(FrameValues.digest(frame))
        .isEqualTo(FrameValues.digest(frame.toBuilder().index(8).name("x").build()))
        .isNotEqualTo(FrameValues.digest(frame.toBuilder().image(new byte[] {1}).build()))
        .isNotEqualTo(FrameValues.digest(frame.toBuilder().shapes(List.of(SHAPE)).build()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'shapes':[{'points':[[1]]}]}                       | Point 0
          {'shapes':[{'points':[[1,'x']]}]}                   | Point 0
          {'shapes':[{'points':[[1,2]],'edges':[[0,1]]}]}     | point
          {'shapes':7}                                        | shapes
          {'index':-2}                                        | index
          {'index':1.5}                                       | index
          {'image':'***'}                                     | base64
          {'index':1                                          | JSON
          """)
  void aBadFrameIsRefusedWithItsCause(String json, String cause) {
    assertThatThrownBy(
            () -> FrameValues.read(Json.readObject(json.replace('\'', '"').getBytes(UTF_8))))
        .isInstanceOf(RoomException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void nestingPastTheLimitIsRefusedInBothEncodings() {
    Object deep = List.of();
    for (int i = 0; i < 70; i++) {
      deep = List.of(deep);
    }
    var tree = Map.of("x", deep);

    assertThatThrownBy(() -> Json.readObject(Json.write(tree))).hasMessageContaining("64");
    assertThatThrownBy(() -> MsgPack.readObject(MsgPack.write(tree))).hasMessageContaining("64");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"81a178dd7fffffff", "81a178df7fffffff", "81a178c67fffffff", "81a178db7fffffff"})
  void aDeclaredLengthOfTwoBillionAllocatesNothing(String hex) {
    assertThatThrownBy(() -> MsgPack.readObject(HexFormat.of().parseHex(hex)))
        .isInstanceOf(RoomException.class);
  }

  @Test
  void aHubMessageThatDeclaresTooMuchIsRefusedAtItsPrefix() {
    var reader = new HubReader();
    reader.use(HubFormat.MESSAGEPACK);
    reader.add(ByteBuffer.wrap(HexFormat.of().parseHex("ffffff7f")));

    assertThatThrownBy(reader::next).hasMessageContaining("64 MB");
  }

  @Test
  void whatXmlSerializerWritesIsRead() {
    var frame =
        RawFrameXml.read(
                """
                <?xml version="1.0" encoding="utf-16"?>
                <D xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"><Index>4</Index>
                <Points><P><X>249.599</X><Y>1.5E2</Y></P></Points><Triangles/>
                <Height>480</Height><Width>640</Width><ImageUrl xsi:nil="true"/></D>\
                """)
            .build();

    assertThat(frame.index()).isEqualTo(4);
    assertThat(frame.width()).isEqualTo(640);
    assertThat(frame.shapes().get(0).point(0)).contains(new Point(249.599, 150));
  }

  @Test
  void anXmlEntityIsNeverExpanded() {
    assertThatThrownBy(
            () -> RawFrameXml.read("<!DOCTYPE D [<!ENTITY e '4'>]><D><Index>&e;</Index></D>"))
        .isInstanceOf(RoomException.class);
  }
}
