package dev.footlight.model;

import java.util.List;
import java.util.concurrent.CompletableFuture;

/** What the host may do. Futures complete on the UI thread, and fail for anyone but the host. */
public interface Hosting {
  /** Everyone who has ever joined, in the order of joining. */
  CompletableFuture<List<MemberSummary>> members();

  /** The link that lets anyone in. */
  CompletableFuture<Link> invite();

  /** Ends the old invite, and gives the new one. Members stay. */
  CompletableFuture<Link> renewInvite();

  /** Shuts a member out for good, and gives the new invite. The name is never given out again. */
  CompletableFuture<Link> revoke(String member);

  /** A new personal link for a member who lost theirs. Their old tokens end. */
  CompletableFuture<Link> newPersonalLink(String member);
}
