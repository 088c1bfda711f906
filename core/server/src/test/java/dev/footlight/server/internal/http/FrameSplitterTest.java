package dev.footlight.server.internal.http;

import static org.assertj.core.api.Assertions.assertThat;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.Unpooled;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.http.websocketx.BinaryWebSocketFrame;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameDecoder;
import io.netty.handler.codec.http.websocketx.WebSocket13FrameEncoder;
import io.netty.handler.codec.http.websocketx.WebSocketFrame;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FrameSplitterTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3})
  void everyByteArrives_inSmallFrames_howeverTheStreamIsCut(int seed) {
    var random = new Random(seed);
    var client = new EmbeddedChannel(new WebSocket13FrameEncoder(true));
    var sent = new ByteArrayOutputStream();
    for (int size : List.of(0, 125, 700_001, 126, 65_536, 1 << 20, 3)) {
      var payload = new byte[size];
      random.nextBytes(payload);
      sent.writeBytes(payload);
      client.writeOutbound(new BinaryWebSocketFrame(Unpooled.wrappedBuffer(payload)));
    }
    var stream = Unpooled.wrappedBuffer(client.outboundMessages().toArray(ByteBuf[]::new));
    var server =
        new EmbeddedChannel(new FrameSplitter(), new WebSocket13FrameDecoder(true, false, 65_536));

    while (stream.isReadable()) {
      int count = 1 + random.nextInt(random.nextBoolean() ? 9 : 90_000);
      server.writeInbound(stream.readBytes(Math.min(count, stream.readableBytes())));
    }

    var got = new ByteArrayOutputStream();
    int ends = 0;
    for (WebSocketFrame frame = server.readInbound(); frame != null; frame = server.readInbound()) {
      got.writeBytes(ByteBufUtil.getBytes(frame.content()));
      ends += frame.isFinalFragment() ? 1 : 0;
      frame.release();
    }
    stream.release();
    assertThat(Arrays.equals(got.toByteArray(), sent.toByteArray())).isTrue();
    assertThat(ends).isEqualTo(7);
  }
}
