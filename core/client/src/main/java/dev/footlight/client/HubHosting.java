package dev.footlight.client;

import dev.footlight.model.Hosting;
import dev.footlight.model.Link;
import dev.footlight.model.MemberSummary;
import dev.footlight.protocol.internal.Fields;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

/** The host's calls. */
record HubHosting(HubLine line, Supplier<URI> address) implements Hosting {
  @Override
  public CompletableFuture<List<MemberSummary>> members() {
    return line.submit(() -> line.call("Members").thenApply(HubHosting::readMembers));
  }

  @Override
  public CompletableFuture<Link> invite() {
    return link("Invite", Map.of());
  }

  @Override
  public CompletableFuture<Link> renewInvite() {
    return link("Invite", Map.of("renew", true));
  }

  @Override
  public CompletableFuture<Link> revoke(String member) {
    return link("Revoke", member);
  }

  @Override
  public CompletableFuture<Link> newPersonalLink(String member) {
    return link("NewToken", member);
  }

  private CompletableFuture<Link> link(String method, Object argument) {
    return line.submit(() -> line.call(method, argument).thenApply(this::readLink));
  }

  private Link readLink(Fields result) {
    return result.has("token")
        ? Link.personal(address.get(), result.text("token"))
        : Link.invite(address.get(), result.text("invite"));
  }

  private static List<MemberSummary> readMembers(Fields result) {
    return result.objects("members").stream().map(HubHosting::readMember).toList();
  }

  private static MemberSummary readMember(Fields member) {
    return new MemberSummary(
        member.text("name"), member.flag("host"), member.flag("online"), member.flag("revoked"));
  }
}
