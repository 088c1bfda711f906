package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Hosting;
import dev.footlight.model.Link;
import dev.footlight.model.MemberSummary;
import dev.footlight.model.internal.Rules;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.internal.Notices;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.beans.property.ReadOnlyBooleanProperty;
import javafx.beans.property.ReadOnlyBooleanWrapper;
import javafx.beans.property.ReadOnlyStringProperty;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;

/** Letting others in, and for the host, managing those who are. */
public final class InviteViewModel implements ViewModel {
  private final Session session;
  private final UiScheduler ui;
  private final Executor executor;
  private final Dialogs dialogs;
  private final Notices notice;
  private final Supplier<String> room;
  private final ReadOnlyStringWrapper link = new ReadOnlyStringWrapper("");
  private final ReadOnlyBooleanWrapper canOpenToNetwork = new ReadOnlyBooleanWrapper();
  private final ObservableList<MemberSummary> members = FXCollections.observableArrayList();
  private final ObservableList<MemberSummary> readOnlyMembers =
      FXCollections.unmodifiableObservableList(members);

  InviteViewModel(
      Session session,
      UiScheduler ui,
      Executor executor,
      Dialogs dialogs,
      Notices notice,
      Supplier<String> room) {
    this.session = session;
    this.ui = ui;
    this.executor = executor;
    this.dialogs = dialogs;
    this.notice = notice;
    this.room = room;
    canOpenToNetwork.set(session.openToNetwork().isPresent());
  }

  /** The invite link last copied, or empty. */
  public ReadOnlyStringProperty linkProperty() {
    return link.getReadOnlyProperty();
  }

  /** Whether the link works on this machine alone, and that can be changed. */
  public ReadOnlyBooleanProperty canOpenToNetworkProperty() {
    return canOpenToNetwork.getReadOnlyProperty();
  }

  public boolean isHost() {
    return session.hosting().isPresent();
  }

  /** For the host: everyone who has joined, as of the last {@link #copyInvite}. */
  public ObservableList<MemberSummary> members() {
    return readOnlyMembers;
  }

  public void copyInvite() {
    if (isHost()) {
      host(Hosting::invite, "The invite link is copied.");
    } else {
      withOwnInvite(invite -> copy(invite, "The invite link is copied."));
    }
  }

  /** An invite link that opens that pin of the open room. */
  public void copyLinkToPin(long seq) {
    String name = room.get();
    Consumer<Link> copy = invite -> copyPinLink(invite.withRoom(name).withPin(seq));
    if (Rules.isPrivate(name)) {
      notice.tell("A pin in a private room has no link.");
    } else if (isHost()) {
      ui.whenDone(session.hosting().orElseThrow().invite(), copy, notice::failed);
    } else {
      withOwnInvite(copy);
    }
  }

  public void copyPersonalLink() {
    copy(session.personalLink(), "Your personal link is copied. Whoever has it can act as you.");
  }

  public void openToNetwork() {
    session.openToNetwork().ifPresent(this::confirmOpening);
  }

  public void renewInvite() {
    dialogs.confirm(
        "Change the invite?",
        "The old link stops working. Those who have joined stay.",
        "Change it",
        () -> host(Hosting::renewInvite, "The new invite link is copied."));
  }

  public void revoke(String member) {
    dialogs.confirm(
        "Revoke " + member + "?",
        "They are shut out at once, the invite changes, and the name is never given out again."
            + " Their messages stay.",
        "Revoke",
        () ->
            host(
                hosting -> hosting.revoke(member),
                member + " is revoked, and the new invite link is copied."));
  }

  public void newPersonalLink(String member) {
    dialogs.confirm(
        "Give " + member + " a new personal link?",
        "Their old links stop working on every device.",
        "Make the link",
        () ->
            host(
                hosting -> hosting.newPersonalLink(member),
                "The personal link for " + member + " is copied. Send it to them alone."));
  }

  private void withOwnInvite(Consumer<Link> use) {
    session
        .inviteLink()
        .ifPresentOrElse(
            use, () -> notice.tell("You came by a personal link; ask the host for an invite."));
  }

  private void copyPinLink(Link toPin) {
    dialogs.copyToClipboard(toPin.text());
    notice.tell("The link to the pin is copied. It is an invite too.");
  }

  private void confirmOpening(Callable<Link> open) {
    dialogs.confirm(
        "Open the room to the local network?",
        "Anyone on your network who has the link can then join, and see every image and message in"
            + " the public rooms. The traffic is not encrypted, so others on the network could read"
            + " it. This lasts until you close Footlight.",
        "Open the room",
        () -> startOpening(open));
  }

  private void startOpening(Callable<Link> open) {
    ui.background(executor, progress -> open.call())
        .onFailure(notice::failed)
        .onSuccess(this::opened)
        .start();
  }

  private void opened(Link invite) {
    canOpenToNetwork.set(false);
    copy(invite, "The room is open to the local network, and the new link is copied.");
  }

  private void host(Function<Hosting, CompletableFuture<Link>> call, String news) {
    Hosting hosting = session.hosting().orElse(null);
    if (hosting != null) {
      ui.whenDone(call.apply(hosting), result -> hosted(hosting, result, news), notice::failed);
    }
  }

  private void hosted(Hosting hosting, Link result, String news) {
    copy(result, news);
    ui.whenDone(hosting.members(), members::setAll, notice::failed);
  }

  /** A private room's name means something else to whoever gets the link. */
  private void copy(Link copied, String news) {
    String text =
        copied.withPin(0).withRoom(Rules.isPrivate(room.get()) ? Link.LOBBY : room.get()).text();
    if (!copied.isPersonal()) {
      link.set(text);
    }
    dialogs.copyToClipboard(text);
    notice.tell(news);
  }
}
