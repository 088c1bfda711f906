package dev.footlight.model;

/** A room in the list, with the {@code seq} of its newest message. */
public record RoomSummary(String room, long last) {}
