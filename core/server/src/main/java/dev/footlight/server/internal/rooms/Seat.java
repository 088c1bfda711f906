package dev.footlight.server.internal.rooms;

/** A member's place in a room, with the name that the room has for that member. */
public record Seat(Member member, Room room, String name) {}
