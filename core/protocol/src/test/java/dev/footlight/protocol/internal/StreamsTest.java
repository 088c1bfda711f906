package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Frame;
import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

/** TCP may cut and join a stream anywhere. */
class StreamsTest {
  @Property(seed = "1", tries = 60)
  void hubMessagesAreEachReadOnce_whereverTheStreamIsCut(
      @ForAll HubFormat format, @ForAll @Size(min = 1, max = 4) List<String> texts) {
    var sent =
        texts.stream()
            .map(text -> new String(("\u001e" + text).getBytes(UTF_8), UTF_8))
            .<HubMessage>map(
                text -> new HubMessage.Invocation("7", "Publish", List.of("lobby", text)))
            .toList();
    var stream = new ByteArrayOutputStream();
    stream.writeBytes(HubFormat.terminated(Map.of("protocol", format.protocol())));
    sent.forEach(message -> stream.writeBytes(format.encode(message)));

    forEveryCut(
        stream.toByteArray(),
        pieces -> {
          var reader = new HubReader();
          var read = new ArrayList<HubMessage>();
          for (var piece : pieces) {
            reader.add(piece);
            for (var message = reader.next(); message != null; message = reader.next()) {
              reader.use(format);
              read.add(message);
            }
          }
          assertThat(read.subList(1, read.size())).isEqualTo(sent);
        });
  }

  @Property(seed = "2", tries = 25)
  void rawFramesAreEachReadOnce_whereverTheStreamIsCut_withGarbageBetween(
      @ForAll @Size(min = 1, max = 3) List<byte @Size(max = 40) []> garbage,
      @ForAll boolean falseStarts) {
    var stream = new ByteArrayOutputStream();
    var sent = new ArrayList<Frame>();
    for (var noise : garbage) {
      // The image holds a whole frame, which must not be read as one.
      var frame =
          WireFuzzer.FRAME.toBuilder()
              .index(sent.size())
              .image(RawFrames.write(Frame.builder().build()))
              .build();
      if (falseStarts) {
        stream.write(RawFrames.write(frame), 0, 1 + noise.length);
      }
      stream.writeBytes(noise);
      stream.writeBytes(RawFrames.write(frame));
      sent.add(frame);
    }

    forEveryCut(
        stream.toByteArray(),
        pieces -> {
          var reader = new RawFrames(refusal -> {});
          var read = new ArrayList<Frame>();
          for (var piece : pieces) {
            reader.add(piece);
            Stream.generate(reader::next).takeWhile(Objects::nonNull).forEach(read::add);
          }
          assertThat(read).isEqualTo(sent);
        });
  }

  /** In two at each position, and into single bytes. */
  private static void forEveryCut(byte[] stream, Consumer<List<ByteBuffer>> check) {
    for (int cut = 0; cut <= stream.length; cut++) {
      check.accept(
          List.of(
              ByteBuffer.wrap(stream, 0, cut), ByteBuffer.wrap(stream, cut, stream.length - cut)));
    }
    check.accept(
        IntStream.range(0, stream.length).mapToObj(i -> ByteBuffer.wrap(stream, i, 1)).toList());
  }
}
