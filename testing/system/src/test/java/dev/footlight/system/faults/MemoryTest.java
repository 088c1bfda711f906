package dev.footlight.system.faults;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.image.internal.ImageHeader;
import dev.footlight.image.internal.Images;
import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Limits;
import dev.footlight.model.internal.Hashes;
import dev.footlight.protocol.internal.Json;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.BareSocket;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Base64;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Large images on a server with a small heap. */
@Tag("slow")
class MemoryTest extends SystemTest {
  private static final int MB = 1 << 20;

  private final ExecutorService threads = Executors.newCachedThreadPool();
  private Child server;
  private Peer ana;

  @BeforeEach
  void startWithASmallHeap() {
    closer.add(threads::shutdownNow);
    server = serveIn("server", List.of("-Xmx256m"), "--rate-limit", "0");
    ana = peer(server.link(), "ana");
  }

  @AfterEach
  void nothingFailed() {
    assertThat(server.err()).doesNotContain("OutOfMemory", "ERROR");
  }

  private <T> List<T> atOnce(int count, IntFunction<T> work) {
    var started =
        IntStream.range(0, count).mapToObj(i -> threads.submit(() -> work.apply(i))).toList();
    return started.stream().map(Wait::get).toList();
  }

  private HttpResponse<byte[]> post(String path, Object body) {
    return Web.send(ana.link.server(), ana.link.secret(), "POST " + path, body);
  }

  private static void write(BareSocket to, byte[] bytes) {
    try {
      to.write(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private String upload(byte[] image) {
    var answer = post("api/rooms/lobby/pictures", image);
    assertThat(answer.statusCode()).as(Web.text(answer)).isEqualTo(200);
    return Web.json(answer).text("id");
  }

  private List<CompletableFuture<Integer>> getEight(Peer peer, String id) {
    return IntStream.range(0, 8)
        .mapToObj(
            i -> peer.start("GetPicture", "lobby", id).thenApply(got -> got.bytes("image").length))
        .toList();
  }

  @Test
  void abandonedRoomsLetGoOfTheirFrames_beforeARoomThatIsWatched() {
    ana.call("Subscribe", "lobby", Map.of("frames", "url"));
    ana.call("Show", "lobby", Samples.frame(7));
    var frame = Json.write(Map.of("image", Samples.heavy(2 * MB, 1)));

    for (int i = 0; i < 150; i++) {
      assertThat(post("api/rooms/room" + i + "/frames", frame).statusCode()).isEqualTo(200);
    }

    var late = peer(ana.link);
    late.call("Subscribe", "lobby", Map.of("frames", "inline"));
    assertThat(Samples.firstX(late.seen("frame", 1).get(0))).isEqualTo(7);
    assertThat(Web.json(post("api/rooms/room0/frames", frame)).index("index", -1)).isNotNegative();
    assertThat(Web.get(ana.link, "healthz").statusCode()).isEqualTo(200);
  }

  @Test
  void pausedViewersWithLargePictures_costThePresenterNothing() {
    var id = upload(Samples.heavy(22 * MB, 1));
    var viewers = List.of(peer(ana.link), peer(ana.link));
    viewers.forEach(viewer -> viewer.setReading(false));
    var calls = viewers.stream().flatMap(viewer -> getEight(viewer, id).stream()).toList();

    for (int i = 0; i < 3; i++) {
      ana.call("Show", "lobby", Map.of("image", Samples.heavy(10 * MB, i)));
      viewers.forEach(viewer -> viewer.send(Map.of("type", 6)));
    }

    viewers.forEach(viewer -> viewer.setReading(true));
    assertThat(calls.stream().map(Wait::get)).containsOnly(22 * MB);
  }

  @Test
  void viewersThatStayPaused_areHungUpOnWhenOthersWaitForTheirMemory() {
    var id = upload(Samples.heavy(20 * MB, 1));
    for (int i = 0; i < 4; i++) {
      var viewer = peer(ana.link);
      viewer.setReading(false);
      getEight(viewer, id);
    }

    assertThat(ana.call("Show", "lobby", Map.of("image", Samples.heavy(30 * MB, 2))).has("index"))
        .isTrue();
    assertThat(server.err()).contains("stalled");
  }

  @Test
  void whileUploadsHoldAllTheMemory_workIsRefusedInTime_chatGoesOn_andHealthAndTheLogTell()
      throws IOException {
    var id = upload(Samples.heavy(20 * MB, 1));
    var piece = new byte[MB / 8];
    var slow =
        closer
            .add(new BareSocket(ana.link))
            .request("POST /api/rooms/lobby/frames", "Content-Length: " + 60 * MB)
            .write(new byte[MB]);
    Wait.until(() -> Web.metric(ana.link, "footlight_images_used_bytes") > 90 * MB);
    var bo = client(server.link(), "bo");
    var large = Samples.heavy(20 * MB, 2);
    var json = "\"lobby\",\"" + Base64.getEncoder().encodeToString(large) + '"';
    var uploader = peer(ana.link);

    var byHub = ana.start("GetPicture", "lobby", id);
    var byHttp = threads.submit(() -> Web.get(ana.link, "api/rooms/lobby/pictures/" + id));
    var posted = threads.submit(() -> post("api/rooms/lobby/pictures", large));
    var inJson = threads.submit(() -> Wait.get(uploader.startWithJson("AddPicture", json)));
    var inMessagePack = bo.rooms.show("lobby", Frame.builder().image(large).build());
    var all = List.<Future<?>>of(byHub, byHttp, posted, inJson, inMessagePack);
    var health = new HashSet<String>();
    var pace = Executors.newSingleThreadScheduledExecutor();
    closer.add(pace::shutdownNow);
    var trickle = pace.scheduleAtFixedRate(() -> write(slow, piece), 0, 250, MILLISECONDS);
    ana.call("Show", "other", Samples.frame(1));
    ana.call("Publish", "lobby", "chat goes on");
    assertThat(byHub).isNotDone();
    Wait.until(
        () -> {
          var answer = Web.get(ana.link, "healthz");
          health.add(answer.statusCode() + " " + Web.json(answer).text("error"));
          return all.stream().allMatch(Future::isDone);
        });

    for (var call : List.<Future<?>>of(byHub, inJson, inMessagePack)) {
      assertThatThrownBy(() -> Wait.get(call)).hasMessageEndingWith("Try again later.");
    }
    assertThat(List.of(Wait.get(byHttp), Wait.get(posted)))
        .allMatch(answer -> answer.statusCode() == 503);
    assertThat(health).contains("503 The server is short of memory for images.");
    assertThat(server.err()).contains("Memory for images ran out");
    trickle.cancel(false);
    slow.close();
    assertThat(uploader.call("AddPicture", "lobby", large).has("id")).isTrue();
    Wait.get(bo.rooms.show("lobby", Frame.builder().image(large).build()));
    Wait.until(() -> Web.get(ana.link, "healthz").statusCode() == 200);
  }

  @Test
  void aDroppedFrameOfASharedDatasetComesBackForTheNextViewer() {
    var frame = Samples.frame(7, "source", "set", "index", 3);
    ana.answerWith(frame);
    ana.call("Show", "lobby", frame);
    ana.call("Share", "lobby", Map.of("source", "set"));
    var heavy = Json.write(Map.of("image", Samples.heavy(12 * MB, 1)));
    IntStream.range(0, 5).forEach(i -> post("api/rooms/room" + i + "/frames", heavy));

    ana.call("Subscribe", "lobby", Map.of("frames", "inline"));

    assertThat(Samples.firstX(ana.seen("frame", 1).get(0))).isEqualTo(7);
  }

  @Test
  void fortyFetchesOfOneLargeFrameByUrl_areAllAnswered() {
    ana.call("Subscribe", "lobby", Map.of("frames", "url"));
    ana.call("Show", "lobby", Map.of("image", Samples.heavy(10 * MB, 1)));
    var url = ana.seen("frame", 1).get(0).text("imageUrl").substring(1);

    assertThat(atOnce(40, i -> Web.get(ana.link, url).body().length)).containsOnly(10 * MB);
  }

  @Test
  void eightCallsForOneOfTheLargestPictures_areAllAnswered() {
    var id = upload(Samples.heavy(31 * MB, 1));

    assertThat(getEight(ana, id).stream().map(Wait::get)).containsOnly(31 * MB);
  }

  @Test
  void fourOfTheLargestImagesInJsonAtOnce_areAllStored() {
    var image = Samples.heavy(Limits.IMAGE_BYTES, 1);

    assertThat(
            atOnce(4, i -> peer(ana.link).call("AddPicture", "room" + i, image).index("width", 0)))
        .containsOnly(40);
  }

  @Test
  void theLargestFrameReachesViewersOfEveryKind() {
    var image = Samples.heavy(Limits.IMAGE_BYTES, 1);
    var inline =
        client(server.link(), "bo")
            .follow("lobby", Interest.live().withFrames(Interest.Frames.INLINE));
    var byUrl =
        client(server.link(), "cy")
            .follow("lobby", Interest.live().withFrames(Interest.Frames.URL));
    ana.call("Subscribe", "lobby", Map.of("frames", "inline"));

    assertThat(post("api/rooms/lobby/frames", Map.of("image", image)).statusCode()).isEqualTo(200);

    assertThat(Arrays.equals(ana.seen("frame", 1).get(0).bytes("image"), image)).isTrue();
    Wait.until(() -> inline.frame != null && Arrays.equals(inline.frame.image(), image));
    Wait.until(() -> byUrl.frame != null && Arrays.equals(byUrl.frame.image(), image));
  }

  @Test
  void inputThatIsTooLargeOrHasTooManyValues_isRefusedByALimit() {
    var longText = '"' + "A".repeat(63 * MB) + '"';
    var objects = "[" + "{\"a\":{}},".repeat(2_600_000) + "0]";

    assertThatThrownBy(() -> Wait.get(ana.startWithJson("AddPicture", "\"lobby\"," + longText)))
        .hasMessageContaining("limited to 32 MB");
    assertThatThrownBy(() -> Wait.get(ana.startWithJson("Publish", "\"lobby\"," + longText)))
        .hasMessageContaining("8,000 characters");
    assertThatThrownBy(() -> Wait.get(ana.startWithJson("Show", "\"lobby\"," + objects)))
        .hasMessageContaining("2,500,000 values");
    assertThat(
            Web.text(
                post("api/rooms/lobby/frames", ("{\"image\":" + longText + "}").getBytes(UTF_8))))
        .contains("limited to 32 MB");
    assertThat(ana.call("Publish", "lobby", "still here").whole("seq", 0)).isOne();
  }

  @Test
  void aPhotoOf24MegapixelsIsTurned() {
    var picture = ana.call("AddPicture", "lobby", Samples.photo(6000, 4000, 6));

    assertThat(List.of(picture.index("width", 0), picture.index("height", 0)))
        .containsExactly(4000, 6000);
  }

  @Test
  void aPhotoOf24MegapixelsWithAColourProfile_isTurnedAsAWholeOneWouldBe() throws IOException {
    var photo = Samples.photo(6000, 4000, 6);
    var profile = ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData();
    var file =
        ByteBuffer.allocate(photo.length + 18 + profile.length)
            .put(photo, 0, 2)
            .putShort((short) 0xffe2)
            .putShort((short) (16 + profile.length))
            .put("ICC_PROFILE\0\1\1".getBytes(UTF_8))
            .put(profile)
            .put(photo, 2, photo.length - 2)
            .array();

    assertThat(upload(file)).isEqualTo(Hashes.id(Images.forViewers(file, true)));
  }

  @Test
  void aPhotoOf100MegapixelsIsShrunk_andWhatCanNeverFitIsRefusedByName() throws IOException {
    var id = upload(Samples.photo(10_000, 10_000, 1));

    var small = ana.call("GetPicture", "lobby", id, Map.of("size", 2000)).bytes("image");

    assertThat(ImageHeader.of(small).width(true)).isEqualTo(2000);
    assertThat(ana.refusal("GetPicture", "lobby", id, Map.of("size", 9000)))
        .contains("limited by this server's memory")
        .doesNotContain("later");
  }

  @Test
  void fortyViewersOfOneLargePhoto_doNotHoldAnotherRoomsStage() {
    var id = upload(Samples.photo(6000, 4000, 1));
    var viewers = IntStream.range(0, 40).mapToObj(i -> peer(ana.link)).toList();
    long start = System.nanoTime();
    ana.call("GetPicture", "lobby", id, Map.of("size", 801));
    long one = System.nanoTime() - start;
    ana.call("Show", "other", Samples.frame(1));

    start = System.nanoTime();
    var thumbnails =
        viewers.stream()
            .map(viewer -> viewer.start("GetPicture", "lobby", id, Map.of("size", 800)))
            .toList();
    ana.call("Show", "other", Samples.frame(2));
    long done = thumbnails.stream().filter(CompletableFuture::isDone).count();
    thumbnails.forEach(Wait::get);

    assertThat(done).as("thumbnails that the stage waited for").isZero();
    assertThat(System.nanoTime() - start).as("it is made once").isLessThan(6 * one);
  }
}
