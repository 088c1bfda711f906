package dev.footlight.model;

/** What a server refuses. */
public final class Limits {
  public static final int TEXT_CHARACTERS = 8_000;
  public static final int MEMBER_NAME_CHARACTERS = 32;
  public static final int ROOM_NAME_CHARACTERS = 64;
  public static final int IMAGE_BYTES = 32 << 20;
  public static final int IMAGE_PIXELS = 100_000_000;
  public static final int FRAME_POINTS = 100_000;
  public static final int NESTING = 64;
  public static final int PAGE_MESSAGES = 1_000;
  public static final int FIX_MOVES = 2_000;
  public static final int MARK_FRAMES = 50_000;
  public static final int CARRIED_FRAMES = 2_000_000;

  private Limits() {}
}
