package dev.footlight.server;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Frame;
import dev.footlight.protocol.internal.RawFrames;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.ServerTest;
import dev.footlight.server.support.Web;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class RawPortsTest extends ServerTest {
  private Server server;
  private Peer ana;

  @BeforeEach
  void openBothPorts() {
    server = start(serverIn("server").framePort(0).linePort(0));
    ana = peer(server.inviteLink(), "ana");
    ana.call("Subscribe", "lobby", Map.of("frames", "inline"));
  }

  private Socket connect(OptionalInt port) throws IOException {
    var socket = closer.add(new Socket(InetAddress.getLoopbackAddress(), port.orElseThrow()));
    socket.setSoTimeout((int) Wait.PATIENCE.toMillis());
    return socket;
  }

  @Test
  void bothAreOffUnlessAskedFor() {
    var plain = start(serverIn("plain"));

    assertThat(List.of(plain.framePort(), plain.linePort())).allMatch(OptionalInt::isEmpty);
  }

  @Test
  void aFrameWrittenAfterGarbageIsShown() throws IOException {
    var body = "<D><Index>5</Index><Points><P><X>7.5</X><Y>1</Y></P></Points></D>".getBytes(UTF_8);
    var image = Samples.png(40, 30, 1);

    connect(server.framePort())
        .getOutputStream()
        .write(
            ByteBuffer.allocate(15 + body.length + image.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(new byte[] {1, 2, 3})
                .putInt(0x0CAB2FAC)
                .putInt(body.length)
                .putInt(image.length)
                .put(body)
                .put(image)
                .array());

    var frame = ana.seen("frame", 1).get(0);
    assertThat(Samples.firstX(frame)).isEqualTo(7.5);
    assertThat(frame.index("index", -1)).isEqualTo(5);
    assertThat(frame.bytes("image")).isEqualTo(image);
  }

  @Test
  void largeFramesGoInAndOut_andLeaveNothingHeld() throws IOException {
    var image = Samples.heavy(3 << 20, 1);
    var writer = connect(server.framePort()).getOutputStream();
    ana.call("Subscribe", "lobby", Map.of("frames", "url"));

    for (int index = 0; index < 2; index++) {
      writer.write(RawFrames.write(Frame.builder().index(index).image(image).build()));
    }
    ana.latest("frame", frame -> frame.index("index", -1) == 1);

    var in = connect(server.framePort()).getInputStream();
    var header = ByteBuffer.wrap(in.readNBytes(12)).order(ByteOrder.LITTLE_ENDIAN);
    in.skipNBytes(header.getInt(4));
    assertThat(Arrays.equals(in.readNBytes(header.getInt(8)), image)).isTrue();
    writer.close();
    Wait.until(() -> Web.metric(ana.link, "footlight_images_used_bytes") == 0);
  }

  @Test
  void theFramePortSendsTheStage() throws IOException {
    ana.call("Show", "lobby", Samples.frame(3));

    var in = connect(server.framePort()).getInputStream();
    var header = ByteBuffer.wrap(in.readNBytes(12)).order(ByteOrder.LITTLE_ENDIAN);

    assertThat(header.getInt()).isEqualTo(0x0CAB2FAC);
    assertThat(new String(in.readNBytes(header.getInt()), UTF_8))
        .contains("<X>3", "<Width>40</Width>", "<ImageContentType>image/png<");
    assertThat(in.readNBytes(header.getInt())).isEqualTo(Samples.png(40, 30, 1));
  }

  @Test
  void theLinePortChatsBothWays_andPassesOnNoControlCharacters() throws IOException {
    var socket = connect(server.linePort());
    socket.getOutputStream().write("héllo\r\nno line end".getBytes(UTF_8));
    assertThat(ana.seen("message", 2))
        .extracting(message -> message.text("from") + ": " + message.text("text"))
        .containsExactly("~guest1: héllo", "~guest1: no line end");

    ana.call("Publish", "lobby", "a\u001b[2J\nbo: forged");

    var lines = new BufferedReader(new InputStreamReader(socket.getInputStream(), UTF_8)).lines();
    assertThat(lines.filter(line -> line.startsWith("ana: ")).findFirst().orElseThrow())
        .doesNotContain("\u001b")
        .contains("forged");
  }

  @Test
  void bothHangUpOnAnHttpRequest() throws IOException {
    for (var port : List.of(server.linePort(), server.framePort())) {
      var socket = connect(port);
      socket.getOutputStream().write("POST / HTTP/1.1\r\nHost: x\r\n\r\nhello\n".getBytes(UTF_8));

      assertThat(socket.getInputStream().read()).isEqualTo(-1);
    }
    assertThat(ana.call("Publish", "lobby", "first").whole("seq", 0)).isOne();
  }
}
