package dev.footlight.server.internal.store;

import java.util.List;

/** A member as stored, with the hashes of its tokens. */
public record MemberRow(
    long id, String name, boolean host, boolean revoked, List<String> tokenHashes) {}
