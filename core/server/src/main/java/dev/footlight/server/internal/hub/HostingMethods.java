package dev.footlight.server.internal.hub;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.hub.CallQueue.Order;
import dev.footlight.server.internal.hub.HubMethods.Call;
import dev.footlight.server.internal.rooms.Member;
import dev.footlight.server.internal.rooms.Members;
import dev.footlight.server.internal.rooms.Rooms;
import java.util.List;
import java.util.Set;

/** The hub's methods for members and the invite. */
final class HostingMethods {
  private final Members members;
  private final Rooms rooms;

  HostingMethods(Members members, Rooms rooms) {
    this.members = members;
    this.rooms = rooms;
  }

  void addTo(HubMethods hub) {
    hub.add("Me()", Order.ALONE, this::me);
    hub.add("ClaimHost(key)", Order.ALONE, this::claimHost);
    hub.forHost("Members()", call -> members());
    hub.forHost("Invite(options)", this::invite);
    hub.forHost("Revoke(name)", this::revoke);
    hub.forHost("NewToken(name)", this::newToken);
  }

  private Object me(Call call) {
    return write(call.caller().member, true);
  }

  private Object claimHost(Call call) {
    return members
        .claimHost(call.caller().member, call.args().text("key"))
        .thenApply(done -> me(call));
  }

  private Object members() {
    Set<String> elsewhere = rooms.presentElsewhere();
    List<Object> all =
        members.all().stream()
            .map(member -> write(member, member.isOnline() || elsewhere.contains(member.name())))
            .toList();
    return Fields.object("members", all);
  }

  private Object invite(Call call) {
    return call.args().options().flag("renew")
        ? members.replaceInvite().thenApply(HostingMethods::writeInvite)
        : writeInvite(members.invite());
  }

  private Object revoke(Call call) {
    return members
        .revoke(call.caller().member, call.args().text("name"))
        .thenApply(HostingMethods::writeInvite);
  }

  private Object newToken(Call call) {
    return members
        .replaceToken(call.caller().member, call.args().text("name"))
        .thenApply(joined -> Fields.object("name", joined.name(), "token", joined.token()));
  }

  private static Object writeInvite(String invite) {
    return Fields.object("invite", invite);
  }

  private static Object write(Member member, boolean online) {
    return Fields.object(
        "name",
        member.name(),
        "host",
        member.isHost(),
        "revoked",
        member.isRevoked(),
        "online",
        online);
  }
}
