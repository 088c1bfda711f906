package dev.footlight.model;

/** A member in the host's list. */
public record MemberSummary(String name, boolean host, boolean online, boolean revoked) {}
