package dev.footlight.model;

/** A picture that the server keeps for a message. {@link RoomService#picture} reads its bytes. */
public record Picture(String id, String imageType, int width, int height) {}
