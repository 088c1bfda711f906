package dev.footlight.viewmodel;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Message;
import java.io.IOException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ChatViewModelTest extends InARoom {
  private ChatRow lastRow() {
    return room.chat().rows().get(room.chat().rows().size() - 1);
  }

  @Test
  void lineDown_sending_isPendingThenSentOnce() {
    ana.dropLine();
    type("hello");
    assertThat(lastRow().state()).isEqualTo(ChatRow.State.PENDING);

    ana.restoreLine();

    assertThat(chat()).containsExactly("hello");
    assertThat(lastRow().state()).isEqualTo(ChatRow.State.SENT);
  }

  @Test
  void refused_retrying_sendsIt() {
    ana.refuseNext("The disk is full.");
    type("hello");
    assertThat(lastRow().error()).isEqualTo("The disk is full.");

    room.chat().retry(lastRow());

    assertThat(room.chat().rows()).extracting(ChatRow::state).containsExactly(ChatRow.State.SENT);
  }

  @Test
  void refused_discarding_dropsIt() {
    ana.refuseNext("No.");
    type("hello");

    room.chat().discard(lastRow());

    assertThat(chat()).isEmpty();
  }

  @Test
  void longHistory_scrollingUp_loadsAPageAtATime() {
    boSaysMany(250);
    reopen();
    assertThat(chat()).hasSize(100).startsWith("m151");

    room.chat().scrolled(true, false);

    assertThat(chat()).hasSize(200).startsWith("m51").endsWith("m250");
  }

  @Test
  void readingOlderOnes_newMessages_areCountedAndNotFollowed() {
    room.chat().scrolled(false, false);

    boSaysMany(2);

    assertThat(room.chat().followingProperty().get()).isFalse();
    assertThat(room.chat().unseenProperty().get()).isEqualTo(2);
    room.chat().jumpToLatest();
    assertThat(room.chat().unseenProperty().get()).isZero();
  }

  @Test
  void following_aFlood_keepsTheListBounded() {
    boSaysMany(1200);

    assertThat(chat()).hasSizeLessThanOrEqualTo(1000).endsWith("m1200");
  }

  @Test
  void ownMessage_deleting_leavesOnlyANote() {
    boSays("his");
    type("hers");
    assertThat(room.chat().rows()).extracting(ChatRow::canDelete).containsExactly(false, true);

    room.chat().delete(lastRow());

    assertThat(chat()).containsExactly("his", "A message from ana was deleted");
  }

  @Test
  void aMentionStandsOut_butAnAddressDoesNot() {
    boSays("bo@ana.org and @anabel");
    assertThat(lastRow().mentionsMe()).isFalse();

    boSays("look, @Ana!");

    assertThat(lastRow().mentionsMe()).isTrue();
    assertThat(lastRow().spans())
        .containsExactly(
            new ChatRow.Span("look, ", false),
            new ChatRow.Span("@Ana", true),
            new ChatRow.Span("!", false));
  }

  @Test
  void search_waitsForAPause_andJumpsToTheHit() {
    boSays("the nostril");
    boSaysMany(300);
    reopen();
    room.search().queryProperty().set("nostr");
    assertThat(room.search().hits()).isEmpty();

    pass(1);
    room.search().choose(room.search().hits().get(0));

    assertThat(room.chat().highlightedProperty().get()).isOne();
    assertThat(chat()).startsWith("the nostril", "m1").doesNotContain("m300");
    room.chat().jumpToLatest();
    assertThat(chat()).endsWith("m300");
  }

  @Test
  void search_aSlowOldAnswer_neverReplacesANewerOne() {
    Stream.of("nose", "chin").forEach(this::boSays);
    ana.delayAnswers(Duration.ofSeconds(5));
    room.search().queryProperty().set("nose");
    pass(1);
    ana.delayAnswers(Duration.ZERO);

    room.search().queryProperty().set("chin");
    pass(9);

    assertThat(room.search().hits()).extracting(Message::text).containsExactly("chin");
  }

  @Test
  void composer_textThatIsTooLong_staysWithANotice() {
    type("x".repeat(8001));

    assertThat(room.composer().textProperty().get()).hasSize(8001);
    assertThat(notice()).contains("8,000");
    pass(9);
    assertThat(notice()).isEmpty();
  }

  @Test
  void composer_aPicture_isUploadedSentAndEnlarged() {
    ana.delayAnswers(Duration.ofSeconds(1));
    room.composer().attach(() -> new byte[] {1, 2});
    assertThat(room.composer().uploadingProperty().get()).isTrue();
    assertThat(room.composer().canSendProperty().get()).isFalse();
    pass(1);

    room.composer().send();
    var thumbnails = new ArrayList<byte[]>();
    room.pictures().thumbnail(lastRow().message().picture().orElseThrow(), thumbnails::add);
    room.pictures().enlarge(lastRow().message().picture().orElseThrow());
    pass(1);

    assertThat(thumbnails).hasSize(1);
    assertThat(room.pictures().enlargedProperty().get()).containsExactly(1, 2);
  }

  @Test
  void composer_aPictureThatCannotBeRead_getsANotice() {
    room.composer()
        .attach(
            () -> {
              throw new IOException("Unreadable.");
            });

    assertThat(notice()).isEqualTo("Unreadable.");
    assertThat(room.composer().uploadingProperty().get()).isFalse();
  }

  @Test
  void people_areListed_andTypingEndsWithAMessageOrByItself() {
    var his = RoomViewModel.open(bo, "lobby", ui, ui.executor());
    assertThat(room.people().present()).containsExactly("ana", "bo");

    his.composer().textProperty().set("h");
    assertThat(room.people().typingProperty().get()).isEqualTo("bo is typing…");
    his.composer().send();
    assertThat(room.people().typingProperty().get()).isEmpty();

    bo.typing("lobby");
    pass(5);
    assertThat(room.people().typingProperty().get()).isEmpty();
  }

  @Test
  void aPrivateRoom_doesNotAskToInviteTheTeam() {
    var withBo = RoomViewModel.open(ana, "@bo", ui, ui.executor());

    assertThat(withBo.people().whenAlone()).startsWith("bo is not here");
    assertThat(room.people().whenAlone()).endsWith("Invite your team.");
  }

  @Test
  void aMention_isCompletedAtTheCaret_alsoForSomeoneWhoHasLeft() {
    boSays("bye");
    room.composer().textProperty().set("ask @B now, not ana@b");

    assertThat(room.composer().namesAt(5)).containsExactly("bo");
    assertThat(room.composer().namesAt(7)).isEmpty();
    assertThat(room.composer().namesAt(21)).isEmpty();
    assertThat(room.composer().complete(6, "bo")).isEqualTo(8);
    assertThat(room.composer().textProperty().get()).isEqualTo("ask @bo now, not ana@b");
    assertThat(room.composer().namesAt(8)).isEmpty();
  }

  @Test
  void onlyWebAddressesAreLinks_withoutTheSentencesPunctuation() {
    String text =
        "See (https://a.example/@ana?x=1), HTTP://b.example/A_(b). 看http://c.example。"
            + " file:///etc javascript:x xhttp://d http:// @ana";
    boSays(text);

    var spans = room.chat().rows().get(0).spans();

    assertThat(spans)
        .filteredOn(ChatRow.Span::isLink)
        .extracting(ChatRow.Span::text)
        .containsExactly(
            "https://a.example/@ana?x=1", "HTTP://b.example/A_(b)", "http://c.example");
    assertThat(spans).filteredOn(ChatRow.Span::mention).hasSize(1);
    assertThat(String.join("", spans.stream().map(ChatRow.Span::text).toList())).isEqualTo(text);
  }

  @Test
  void othersMessagesAreUnread_whileTheChatIsOutOfSight() {
    boSays("seen");
    room.chat().setInSight(false);
    boSaysMany(2);
    type("mine");
    assertThat(room.chat().unreadProperty().get()).isEqualTo(2);

    room.chat().setInSight(true);
    assertThat(room.chat().unreadProperty().get()).isZero();
  }
}
