package dev.footlight.server.internal.store;

import dev.footlight.model.RoomException;
import java.sql.SQLException;

/** Applies entries to the database. The same entries in the same order give the same database. */
final class Applier {

  private final ImageWrites images;
  private final MessageWrites messages;
  private final MemberWrites members;
  private final StepWrites steps;

  Applier(Sql sql, long mostImageBytes) {

    images = new ImageWrites(sql, mostImageBytes);
    messages = new MessageWrites(sql, images);
    members = new MemberWrites(sql);
    steps = new StepWrites(sql, messages);
  }

  /** Throws {@link RoomException} to refuse the entry. */
  Change apply(Entry entry) throws SQLException {
    if (entry instanceof Entry.Publish publish) {
      return messages.publish(publish);
    }
    if (entry instanceof Entry.Act act) {
      return messages.act(act);
    }
    if (entry instanceof Entry.AddStep step) {
      return steps.add(step);
    }
    if (entry instanceof Entry.CarrySteps carry) {
      return steps.carry(carry);
    }
    if (entry instanceof Entry.OpenRoom open) {
      return messages.openRoom(open.room(), open.creator());
    }
    if (entry instanceof Entry.AddPicture picture) {
      return images.addPicture(picture);
    }
    if (entry instanceof Entry.Join join) {
      return members.join(join);
    }
    if (entry instanceof Entry.MakeHost host) {
      return members.makeHost(host);
    }
    if (entry instanceof Entry.ReplaceToken token) {
      return members.replaceToken(token);
    }
    if (entry instanceof Entry.Revoke revoke) {
      return members.revoke(revoke);
    }
    return members.setInvite(((Entry.ReplaceInvite) entry).invite());
  }
}
