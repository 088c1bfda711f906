package dev.footlight.server.internal.rooms;

import static java.util.concurrent.CompletableFuture.completedFuture;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Rules;
import dev.footlight.server.internal.store.Change;
import dev.footlight.server.internal.store.Entry;
import dev.footlight.server.internal.store.Log;
import dev.footlight.server.internal.store.MemberRow;
import dev.footlight.server.internal.store.Secrets;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;

/** Who may come in: the invite, the tokens, and what the host does about them. */
public final class Members {
  /** A name with its new token. */
  public record Joined(String name, String token) {}

  private final Map<Long, Member> byId = new TreeMap<>();
  private final Map<String, Member> byName = new HashMap<>();
  // Found by hash, so the time that a look-up takes says nothing about any token.
  private final Map<String, Member> byTokenHash = new HashMap<>();
  private final WrongInvites wrongInvites = new WrongInvites();
  private final Log log;
  private final String hostKey;
  private String invite;
  private long guests;

  /** The host key works as an invite that makes a host, and as the token of the server itself. */
  Members(Log log, String hostKey, String invite) {
    this.log = log;
    this.hostKey = hostKey;
    this.invite = invite;
    Member server = new Member(0, "~server");
    server.host = true;
    byTokenHash.put(Secrets.hash(hostKey), server);
  }

  public Optional<Member> withToken(String token) {
    return Optional.ofNullable(byTokenHash.get(Secrets.hash(token)));
  }

  /** A visitor on a raw port. No member's name starts with a tilde. */
  public Member newGuest() {
    guests++;
    return new Member(-guests, "~guest" + guests);
  }

  public CompletableFuture<Joined> join(String address, String given, String name) {
    boolean host = Secrets.same(given, hostKey);
    if (!host && !Secrets.same(given, invite)) {
      throw wrongInvites.refuse(address, given);
    }
    wrongInvites.checkRight(address, given);
    String token = Secrets.create();
    return issued(new Entry.Join(Rules.checkMemberName(name), Secrets.hash(token), host), token);
  }

  public CompletableFuture<Change> claimHost(Member member, String key) {
    if (!Secrets.same(key, hostKey)) {
      throw RoomException.refused("That is not this server's host key.");
    }
    return member.host
        ? completedFuture(new Change.Done())
        : log.append(new Entry.MakeHost(member.id));
  }

  public String invite() {
    return invite;
  }

  public CompletableFuture<String> replaceInvite() {
    return log.append(new Entry.ReplaceInvite(Secrets.create())).thenApply(done -> invite);
  }

  /** Completes with the new invite. */
  public CompletableFuture<String> revoke(Member by, String name) {
    return log.append(new Entry.Revoke(other(by, name).id, Secrets.create()))
        .thenApply(done -> invite);
  }

  public CompletableFuture<Joined> replaceToken(Member by, String name) {
    String token = Secrets.create();
    return issued(new Entry.ReplaceToken(other(by, name).id, Secrets.hash(token)), token);
  }

  public Collection<Member> all() {
    return byId.values();
  }

  Member named(String name) {
    Member member = byName.get(Rules.nameKey(name));
    if (member == null) {
      throw RoomException.refused("No member is called " + name + ".");
    }
    return member;
  }

  /** A guest or the server of another node is known here only by its name. */
  Member of(Entry.Sender sender) {
    return withId(sender.id()).orElseGet(() -> new Member(sender.id(), sender.name()));
  }

  Optional<Member> withId(long id) {
    return Optional.ofNullable(byId.get(id));
  }

  void setInvite(String invite) {
    this.invite = invite;
  }

  void set(MemberRow row) {
    Member member = byId.computeIfAbsent(row.id(), id -> new Member(id, row.name()));
    byName.put(Rules.nameKey(row.name()), member);
    boolean tokenEnded = !row.tokenHashes().containsAll(member.tokenHashes);
    member.tokenHashes.forEach(byTokenHash::remove);
    row.tokenHashes().forEach(hash -> byTokenHash.put(hash, member));
    member.tokenHashes = row.tokenHashes();
    member.host = row.host();
    member.revoked = row.revoked();
    if (tokenEnded) {
      member.hangUp(
          row.revoked()
              ? "The host has revoked this member."
              : "The host has replaced this member's token.");
    }
  }

  private Member other(Member by, String name) {
    Member member = named(name);
    if (member.equals(by)) {
      throw RoomException.refused(
          "That would lock you out; it can only be done to another member.");
    }
    return member;
  }

  private CompletableFuture<Joined> issued(Entry entry, String token) {
    return log.append(entry)
        .thenApply(change -> new Joined(((Change.MemberSet) change).member().name(), token));
  }
}
