package dev.footlight.server.internal.store;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Rules;
import java.sql.SQLException;
import java.util.Optional;

/** Applies the entries about members and the invite. A refusal comes before any write. */
final class MemberWrites {
  private static final int MOST_MEMBERS = 100_000;

  private final Sql sql;
  private final Queries queries;

  MemberWrites(Sql sql) {
    this.sql = sql;
    this.queries = new Queries(sql);
  }

  /** The host can always have its own name back: it could read the database anyway. */
  Change join(Entry.Join join) throws SQLException {
    String key = Rules.nameKey(join.name());
    Optional<MemberRow> holder =
        queries.member(sql.number("SELECT id FROM members WHERE name_key = ?", key));
    if (holder.filter(member -> !(join.host() && member.host() && !member.revoked())).isPresent()) {
      throw new RoomException(
          RoomException.Reason.NAME_TAKEN,
          "The name "
              + join.name()
              + " is taken; choose another, or ask the host for a personal link if it is yours.");
    }
    long id =
        holder.isPresent() ? holder.get().id() : sql.number("SELECT max(id) FROM members") + 1;
    if (id > MOST_MEMBERS) {
      throw RoomException.refused("A server is limited to 100,000 members.");
    }
    sql.update(
        "INSERT OR IGNORE INTO members (id, name, name_key, host) VALUES (?, ?, ?, ?)",
        id,
        join.name(),
        key,
        join.host());
    return addToken(id, join.tokenHash());
  }

  Change makeHost(Entry.MakeHost entry) throws SQLException {
    sql.update("UPDATE members SET host = 1 WHERE id = ?", entry.member());
    return changed(entry.member());
  }

  Change replaceToken(Entry.ReplaceToken entry) throws SQLException {
    if (queries.member(entry.member()).orElseThrow().revoked()) {
      throw RoomException.refused("That member was revoked; invite them under a new name.");
    }
    sql.update("DELETE FROM tokens WHERE member = ?", entry.member());
    return addToken(entry.member(), entry.tokenHash());
  }

  Change revoke(Entry.Revoke entry) throws SQLException {
    sql.update("UPDATE members SET revoked = 1, host = 0 WHERE id = ?", entry.member());
    sql.update("DELETE FROM tokens WHERE member = ?", entry.member());
    setInvite(entry.invite());
    return changed(entry.member());
  }

  Change setInvite(String invite) throws SQLException {
    sql.update("UPDATE meta SET value = ? WHERE key = 'invite'", invite);
    return new Change.InviteSet(invite);
  }

  private Change addToken(long member, String hash) throws SQLException {
    sql.update("INSERT INTO tokens VALUES (?, ?)", hash, member);
    return changed(member);
  }

  private Change changed(long member) throws SQLException {
    return new Change.MemberSet(queries.member(member).orElseThrow(), queries.meta("invite"));
  }
}
