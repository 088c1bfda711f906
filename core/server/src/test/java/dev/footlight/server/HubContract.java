package dev.footlight.server;

import static dev.footlight.server.support.Samples.firstX;
import static dev.footlight.server.support.Samples.frame;
import static dev.footlight.server.support.Samples.pin;
import static dev.footlight.server.support.Samples.png;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.footlight.model.Frame;
import dev.footlight.model.Link;
import dev.footlight.model.Message;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.ImageSize;
import dev.footlight.server.support.Peer;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import java.net.http.HttpResponse;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What the hub does, on one server or on several. Each member may be on another node. */
abstract class HubContract extends NodesTest {
  private static List<String> texts(List<Fields> messages) {
    return messages.stream().map(message -> message.text("text")).toList();
  }

  private static List<String> texts(Fields page) {
    return texts(page.objects("messages"));
  }

  private static void say(Peer who, String... texts) {
    Stream.of(texts).map(text -> who.start("Publish", "lobby", text)).toList().forEach(Wait::get);
  }

  /** Shows a frame, and gives it as bo has received it. */
  private Fields shownToBo(Map<String, Object> frame) {
    var shown = ana.call("Show", "lobby", frame);
    bo.call("Subscribe", "lobby", Map.of("frames", "inline"));
    return bo.latest("frame", seen -> seen.index("index", -1) == shown.index("index", -2));
  }

  @Test
  void aMessageIsNumberedStoredAndDeliveredToAll() {
    ana.call("Subscribe", "lobby");
    var answer = bo.call("Subscribe", "lobby");

    var sent = MessageValues.read(ana.call("Publish", "lobby", "hi <b>"));

    assertThat(answer.text("epoch")).isNotEmpty();
    assertThat(answer.texts("members")).contains("bo");
    assertThat(sent)
        .extracting(Message::room, Message::seq, Message::from, Message::text)
        .containsExactly("lobby", 1L, "ana", "hi <b>");
    assertThat(MessageValues.read(bo.seen("message", 1).get(0))).isEqualTo(sent);
    assertThat(MessageValues.read(ana.seen("message", 1).get(0))).isEqualTo(sent);
  }

  @Test
  void subscribingWhileMessagesCome_givesTheRestWithNoGapOrRepeat() {
    var all = IntStream.range(0, 900).mapToObj(Integer::toString).toList();
    say(ana, all.subList(0, 500).toArray(String[]::new));
    var racing =
        all.subList(500, 900).stream().map(text -> ana.start("Publish", "lobby", text)).toList();

    bo.call("Subscribe", "lobby", Map.of("after", 7));
    racing.forEach(Wait::get);

    assertThat(texts(bo.seen("message", 893))).isEqualTo(all.subList(7, 900));
  }

  @Test
  void withNoAfter_onlyLiveMessagesCome_untilUnsubscribing() {
    say(ana, "old");
    bo.call("Subscribe", "lobby");
    say(ana, "live");
    bo.seen("message", 1);
    bo.call("Unsubscribe", "lobby");

    say(bo, "after");

    assertThat(texts(bo.seen("message"))).containsExactly("live");
  }

  @Test
  void theSameIdFromTheSameMember_returnsTheFirstResult() {
    ana.call("Publish", "lobby", "first", Map.of("id", "x"));

    assertThat(ana.call("Publish", "lobby", "second", Map.of("id", "x")).text("text"))
        .isEqualTo("first");
    assertThat(bo.call("Publish", "lobby", "other", Map.of("id", "x")).whole("seq", 0))
        .isEqualTo(2);
  }

  @Test
  void pipelinedCallsTakeEffectInOrder() {
    var unawaited =
        List.of(
            ana.start("Publish", "lobby", "one"),
            ana.start("Delete", "lobby", 1),
            ana.start("publish", "lobby", "two"));

    assertThat(texts(ana.call("History", "lobby"))).containsExactly("", "", "two");
    assertThat(unawaited).allMatch(CompletableFuture::isDone);
  }

  @Test
  void historyComesInPages_oldestFirst() {
    say(ana, "1", "2", "3", "4", "5");

    var newest = bo.call("History", "lobby", Map.of("limit", 2));
    var oldest = bo.call("History", "lobby", Map.of("before", 3));

    assertThat(texts(newest)).containsExactly("4", "5");
    assertThat(newest.flag("more")).isTrue();
    assertThat(texts(oldest)).containsExactly("1", "2");
    assertThat(oldest.flag("more")).isFalse();
    assertThat(texts(bo.call("History", "lobby", Map.of("after", 3, "limit", 1))))
        .containsExactly("4");
  }

  @Test
  void aSearchIsWordsAndNeverSyntax() {
    say(ana, "The NOSE, again!", "nose OR chin", "左の目がずれています", "这个鼻子不对");

    Map.of(
            "nose again",
            List.of("The NOSE, again!"),
            "\"nose\" OR (chin*",
            List.of("nose OR chin"),
            "ずれ",
            List.of("左の目がずれています"),
            "鼻子",
            List.of("这个鼻子不对"),
            "text:nose",
            List.of(),
            "***",
            List.of())
        .forEach(
            (query, hits) ->
                assertThat(texts(bo.call("Search", "lobby", query))).as(query).isEqualTo(hits));
  }

  @Test
  void onlyTheAuthorOrTheHostDeletes_andThenTextAndPictureAreGone() {
    var id = ana.call("AddPicture", "lobby", png(9, 9, 1)).text("id");
    ana.call("Publish", "lobby", "secret", Map.of("picture", Map.of("id", id)));
    say(ana, "rude");
    assertThat(bo.call("GetPicture", "lobby", id).bytes("image")).isEqualTo(png(9, 9, 1));

    assertThat(bo.refusal("Delete", "lobby", 1)).contains("author");
    assertThat(ana.call("Delete", "lobby", 1).text("kind")).isEqualTo("delete");
    host().call("Delete", "lobby", 2);

    assertThat(texts(bo.call("History", "lobby"))).containsExactly("", "", "", "");
    assertThat(texts(bo.call("Search", "lobby", "secret"))).isEmpty();
    assertThat(bo.refusal("GetPicture", "lobby", id)).contains("no such picture");
  }

  @Test
  void aBadCallIsRefusedWithItsCause_andTheConnectionLivesOn() {
    assertThat(ana.refusal("Nope")).contains("no method");
    assertThat(ana.refusal("Publish", "lobby")).contains("takes (room, text, options)");
    assertThat(ana.refusal("Publish", "lobby", 7)).contains("text");
    assertThat(ana.refusal("Publish", "lobby", "x", Map.of("replyTo", 9))).contains("no message 9");
    assertThat(ana.refusal("Subscribe", "@nobody")).contains("No member");
    assertThat(ana.refusal("Show", "lobby", frame(1, "image", "<svg/>".getBytes(UTF_8))))
        .contains("image");
    assertThatThrownBy(() -> Wait.get(ana.start(4, "History", "lobby")))
        .hasMessageContaining("tream");

    assertThat(ana.call("Publish", "lobby", "fine").whole("seq", 0)).isOne();
  }

  @Test
  void eachLimitIsNamed_andNothingIsStored() {
    var bomb = png(1, 1, 1);
    ByteBuffer.wrap(bomb).putInt(16, 20_000).putInt(20, 20_000);

    assertThat(ana.refusal("Publish", "lobby", "x".repeat(8001))).contains("8,000");
    assertThat(ana.refusal("Publish", "r".repeat(65), "x")).contains("64");
    assertThat(Web.text(Web.tryToJoin(invite(), "n".repeat(33)))).contains("32");
    assertThat(ana.refusal("Show", "lobby", frame(1, "image", bomb))).contains("100 megapixels");
    assertThat(ana.refusal("AddPicture", "lobby", new byte[(32 << 20) + 9])).contains("32 MB");
    assertThat(
            ana.refusal(
                "Show",
                "lobby",
                Map.of(
                    "shapes",
                    List.of(Map.of("points", Collections.nCopies(100_001, List.of(1, 1)))))))
        .contains("100,000");

    assertThat(ana.call("Publish", "lobby", "😀".repeat(8000)).whole("seq", 0)).isOne();
  }

  @Test
  void aNameCannotBeForged() {
    for (var name : List.of("ANA", "ａｎａ")) {
      assertThat(Web.tryToJoin(invite(), name).statusCode()).as(name).isEqualTo(409);
    }
    for (var name :
        List.of(
            "an\u200ba",
            "ana\u202e",
            "ana\u3164",
            "an\u00ada",
            "ana\ufe0f",
            "~guest1",
            "a\nb",
            "")) {
      assertThat(Web.tryToJoin(invite(), name).statusCode()).as(name).isIn(400, 409);
    }
    assertThat(
            Web.tryToJoin(Link.invite(ana.link.server(), "a-wrong-invite-000"), "cy").statusCode())
        .isEqualTo(401);
  }

  @Test
  void presenceTypingAndNewRoomsAreTold() {
    ana.call("Rooms", Map.of("watch", true));
    ana.call("Subscribe", "lobby");
    bo.call("Subscribe", "lobby");
    ana.latest("presence", event -> event.texts("members").equals(List.of("ana", "bo")));

    bo.call("Typing", "lobby");
    bo.call("Publish", "hands", "new here");

    assertThat(ana.seen("typing", 1).get(0).text("member")).isEqualTo("bo");
    ana.latest("room", event -> event.text("room").equals("hands") && event.whole("last", 0) == 1);
    bo.close();
    ana.latest("presence", event -> event.texts("members").equals(List.of("ana")));
  }

  @Test
  void theServerFillsInAFrame_andALateViewerGetsItAtOnce() {
    ana.call("Show", "lobby", frame(1));

    var frame =
        FrameValues.read(
            shownToBo(
                frame(2, "digest", "forged", "imageType", "text/html", "imageUrl", "//elsewhere")));

    assertThat(frame)
        .extracting(
            Frame::room,
            Frame::index,
            Frame::width,
            Frame::height,
            Frame::imageType,
            Frame::imageUrl)
        .containsExactly("lobby", 1, 40, 30, "image/png", "");
    assertThat(frame.image()).isEqualTo(png(40, 30, 1));
    assertThat(frame.digest()).hasSize(32);
    assertThat(bo.latest("stage", stage -> stage.has("source")).text("presenter")).isEqualTo("ana");
  }

  @Test
  void aFrameOfSeveralMegabytesArrivesWhole() {
    var image = png(1100, 1000, 2);

    assertThat(shownToBo(frame(1, "image", image)).bytes("image")).isEqualTo(image);
  }

  @Test
  void anImageByUrlNeverChanges_andMayBeCached() {
    bo.call("Subscribe", "lobby", Map.of("frames", "url"));
    ana.call("Show", "lobby", frame(1, "source", "s", "index", 0));
    var frame = bo.seen("frame", 1).get(0);
    ana.call("Show", "lobby", frame(1, "source", "s", "index", 0, "image", png(40, 30, 2)));
    bo.seen("frame", 2);

    var image = Web.get(bo.link, frame.text("imageUrl").substring(1));

    assertThat(frame.has("image")).isFalse();
    assertThat(image.body()).isEqualTo(png(40, 30, 1));
    assertThat(image.headers().map())
        .containsEntry("content-type", List.of("image/png"))
        .containsEntry("x-content-type-options", List.of("nosniff"));
    assertThat(image.headers().firstValue("cache-control").orElseThrow())
        .contains("private", "immutable");
    assertThat(
            Web.get(
                    bo.link,
                    frame.text("imageUrl").substring(1),
                    "If-None-Match",
                    image.headers().firstValue("etag").orElseThrow())
                .statusCode())
        .isEqualTo(304);
    assertThat(Web.get(bo.link, "api/rooms/lobby/image/0").body()).isEqualTo(png(40, 30, 2));
    assertThat(Web.get(bo.link, "api/rooms/lobby/image/7").statusCode()).isEqualTo(404);
  }

  @Test
  void aScriptPostsFrames_andABadOneDoesNotStopIt() {
    bo.call("Subscribe", "lobby", Map.of("frames", "inline"));
    Function<Object, HttpResponse<byte[]>> post =
        body -> Web.send(ana.link.server(), ana.link.secret(), "POST api/rooms/lobby/frames", body);

    var bad = post.apply(Map.of("shapes", 1));
    var good = post.apply(frame(5));

    assertThat(bad.statusCode()).isEqualTo(400);
    assertThat(Web.json(bad).text("error")).contains("shapes");
    assertThat(Web.json(good).index("index", -1)).isZero();
    assertThat(firstX(bo.seen("frame", 1).get(0))).isEqualTo(5);
  }

  @Test
  void whoLostTheStageIsRefused_untilTakingItOrItIsFree() {
    bo.call("Subscribe", "lobby");
    ana.call("Subscribe", "lobby");
    ana.call("Show", "lobby", frame(1));
    bo.call("Show", "lobby", frame(2));
    assertThat(ana.refusal("Show", "lobby", frame(3))).contains("taken by bo");

    ana.call("TakeStage", "lobby");
    assertThat(bo.refusal("Show", "lobby", frame(4))).contains("taken by ana");
    bo.latest("stage", stage -> stage.text("presenter").equals("ana"));
    ana.close();

    bo.latest("stage", stage -> !stage.has("presenter"));
    assertThat(bo.call("Show", "lobby", frame(5)).has("source")).isTrue();
  }

  @Test
  void aStreamsRecentFrameIsFoundByName() {
    for (String name : List.of("a.png", "b.png", "a.png")) {
      shownToBo(frame(0, "source", "camera", "name", name));
    }

    assertThat(bo.call("FindFrame", "lobby", "camera", "B").index("index", -1)).isEqualTo(1);
    assertThat(bo.call("FindFrame", "lobby", "camera", "a.png").index("index", -1)).isEqualTo(2);
    assertThat(bo.refusal("FindFrame", "lobby", "camera", "z")).contains("No recent frame");
    assertThat(bo.refusal("FindFrame", "lobby", "other", "a")).contains("Nobody is presenting");
  }

  @Test
  void aViewerBrowsesByAskingThePresenter() {
    ana.on("request", request -> ForkJoinPool.commonPool().execute(() -> anaAnswers(request)));
    ana.call("Share", "lobby", Map.of("source", "set"));
    shownToBo(frame(0, "source", "set", "index", 0, "count", 9));

    var fetched = bo.call("Fetch", "lobby", "set", 6);

    assertThat(firstX(fetched)).isEqualTo(6);
    var byUrl = bo.call("Fetch", "lobby", "set", 5, Map.of("frames", "url"));
    assertThat(byUrl.has("image")).isFalse();
    assertThat(Web.get(bo.link, byUrl.text("imageUrl").substring(1)).body())
        .isEqualTo(png(40, 30, 1));
    assertThat(bo.call("FindFrame", "lobby", "set", "seven").index("index", -1)).isEqualTo(7);
    assertThat(
            ImageSize.of(
                bo.call("Thumbnail", "lobby", "set", 6, Map.of("size", 20)).bytes("image")))
        .containsExactly(20, 15);
    assertThat(bo.refusal("Fetch", "lobby", "set", 9)).contains("No such frame");
    assertThat(
            bo.call(
                    "Publish",
                    "lobby",
                    "never shown",
                    Map.of("pin", Map.of("source", "set", "index", 4, "x", 1, "y", 1)))
                .fields("pin")
                .text("digest"))
        .isEqualTo(bo.call("Fetch", "lobby", "set", 4).text("digest"));
  }

  /** As the presenter of nine frames. */
  private void anaAnswers(Fields request) {
    int index = request.index("index", 0);
    var frame =
        index > 8 ? Map.of("error", "No such frame.") : Map.of("frame", frame(index, "count", 9));
    ana.call(
        "Answer", request.whole("request", 0), request.has("name") ? Map.of("index", 7) : frame);
  }

  @Test
  void aPinKeepsItsFrame_whichNobodyCanReplace() {
    var pinned = shownToBo(frame(1, "source", "set", "index", 3, "name", "a.png"));
    bo.call("Publish", "lobby", "off", pin(pinned));
    ana.call("Show", "lobby", frame(9, "source", "set", "index", 3));
    ana.call("Publish", "lobby", "forged", pin(pinned, "frame", frame(8)));
    ana.close();

    assertThat(
            firstX(
                join("cy")
                    .call("Fetch", "lobby", "set", 3, Map.of("digest", pinned.text("digest")))))
        .isEqualTo(1);
    var thread = bo.call("Pins", "lobby").objects("pins").get(0);
    assertThat(List.of(thread.text("frameName"), thread.text("pointName")))
        .containsExactly("a.png", "tip");
  }

  @Test
  void aPinOnAFrameThatIsGone_needsThatVeryFrame() {
    var gone = shownToBo(frame(1));

    assertThat(bo.refusal("Publish", "other", "x", pin(gone))).contains("not available");
    assertThat(bo.refusal("Publish", "other", "x", pin(gone, "frame", frame(2))))
        .contains("not available");
    bo.call("Publish", "other", "x", pin(gone, "frame", frame(1)));

    assertThat(firstX(ana.call("Fetch", "other", gone.text("source"), 0))).isEqualTo(1);
  }

  @Test
  void aPinIsAnsweredResolvedAndReopened() {
    bo.call("Publish", "lobby", "off", pin(shownToBo(frame(1))));
    ana.call("Publish", "lobby", "mended", Map.of("replyTo", 1));

    assertThat(ana.call("Resolve", "lobby", 1).whole("replyTo", 0)).isOne();
    var thread = bo.call("Pins", "lobby").objects("pins").get(0);
    assertThat(thread.flag("resolved")).isTrue();
    assertThat(texts(thread.objects("replies"))).containsExactly("mended");

    bo.call("Reopen", "lobby", 1);
    assertThat(ana.call("Pins", "lobby").objects("pins").get(0).flag("resolved")).isFalse();
    assertThat(ana.refusal("Resolve", "lobby", 2)).contains("not a pin");
  }

  @Test
  void aPrivateRoomReachesItsTwoMembersAlone() {
    var cy = host();
    cy.call("Rooms", Map.of("watch", true));
    Stream.of("@ana", "@bo", "lobby")
        .forEach(room -> cy.call("Subscribe", room, Map.of("after", 0, "frames", "inline")));
    bo.call("Subscribe", "@ANA", Map.of("frames", "inline"));
    var picture = ana.call("AddPicture", "@bo", png(9, 9, 1)).text("id");
    ana.call("Show", "@bo", frame(1, "source", "s"));
    ana.call(
        "Publish",
        "@bo",
        "secret",
        pin(bo.seen("frame", 1).get(0), "picture", Map.of("id", picture)));

    assertThat(bo.seen("message", 1).get(0).text("room")).isEqualTo("@ana");
    for (var room : List.of("@ana", "@bo", "lobby")) {
      assertThat(texts(cy.call("History", room))).isEmpty();
      assertThat(texts(cy.call("Search", room, "secret"))).isEmpty();
      assertThat(cy.call("Pins", room).list("pins")).isEmpty();
      assertThat(cy.refusal("GetPicture", room, picture)).contains("no such");
      assertThat(cy.refusal("Fetch", room, "s", 0)).contains("not available");
      assertThat(cy.refusal("Publish", room, "x", Map.of("picture", Map.of("id", picture))))
          .contains("no such");
      assertThat(Web.get(cy.link, "api/rooms/" + room + "/pictures/" + picture).statusCode())
          .isEqualTo(404);
      assertThat(Web.get(cy.link, "api/rooms/" + room + "/image/0?source=s").statusCode())
          .isEqualTo(404);
    }
    assertThat(cy.refusal("History", "@1:2")).contains("No member");
    assertThat(cy.call("Rooms").objects("rooms"))
        .extracting(room -> room.text("room"))
        .containsExactly("lobby");
    assertThat(Stream.of("message", "frame", "room").flatMap(event -> cy.seen(event).stream()))
        .isEmpty();
    assertThat(cy.seen("presence"))
        .allMatch(event -> event.texts("members").equals(List.of("boss")));
  }

  @Test
  void revoking_hangsUpChangesTheInviteAndRetiresTheName() {
    var invite = host().call("Revoke", "BO").text("invite");

    assertThat(Wait.get(bo.closeMessage).flag("allowReconnect")).isFalse();
    Wait.get(bo.ended);
    assertThat(Web.get(bo.link, "metrics").statusCode()).isEqualTo(401);
    assertThat(Web.tryToJoin(invite(), "cy").statusCode()).isEqualTo(401);
    assertThat(Web.tryToJoin(Link.invite(ana.link.server(), invite), "bo").statusCode())
        .isEqualTo(409);
    assertThat(Web.tryToJoin(Link.invite(bo.link.server(), invite), "cy").statusCode())
        .isEqualTo(200);
  }

  @Test
  void aNewTokenEndsTheOld_andKeepsTheMembersPrivateRooms() {
    ana.call("Publish", "@bo", "for bo");

    var token = host().call("NewToken", "bo").text("token");

    Wait.get(bo.ended);
    assertThat(texts(peer(Link.personal(ana.link.server(), token)).call("History", "@ana")))
        .containsExactly("for bo");
  }

  @Test
  void aLargeFrameIsShownAndFetched_andLeavesNothingHeld() {
    var image = Samples.heavy(3 << 20, 1);
    var frame = Map.of("source", "set", "index", 0, "image", image);
    ana.answerWith(frame);
    bo.call("Subscribe", "lobby", Map.of("frames", "inline"));

    ana.call("Show", "lobby", frame);
    ana.call("Share", "lobby", Map.of("source", "set"));

    assertThat(Arrays.equals(bo.seen("frame", 1).get(0).bytes("image"), image)).isTrue();
    var fetched = Stream.of(1, 2).map(index -> bo.start("Fetch", "lobby", "set", index)).toList();
    assertThat(fetched).allMatch(call -> Arrays.equals(Wait.get(call).bytes("image"), image));
    for (var member : List.of(ana, bo)) {
      Wait.until(() -> Web.metric(member.link, "footlight_images_used_bytes") == 0);
    }
  }

  @Test
  void aDeletedPicturesThumbnailsGoWithIt_evenOneThatIsBeingMade() {
    var id = ana.call("AddPicture", "lobby", Samples.photo(2000, 1500, 1)).text("id");
    ana.call("Publish", "lobby", "", Map.of("picture", Map.of("id", id)));
    ana.call("GetPicture", "lobby", id, Map.of("size", 10));

    var beingMade = ana.start("GetPicture", "lobby", id, Map.of("size", 900));

    ana.call("Delete", "lobby", 1);
    Wait.until(beingMade::isDone);

    for (int size : List.of(10, 900)) {
      assertThat(ana.refusal("GetPicture", "lobby", id, Map.of("size", size)))
          .contains("no such picture");
    }
  }
}
