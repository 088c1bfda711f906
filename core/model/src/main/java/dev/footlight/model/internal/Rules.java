package dev.footlight.model.internal;

import dev.footlight.model.Frame;
import dev.footlight.model.Limits;
import dev.footlight.model.Pin;
import dev.footlight.model.RoomException;
import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** What names and messages must be. The server enforces it; clients use it to say so sooner. */
public final class Rules {
  // Controls, format characters, unusual spaces, and the letters and marks that draw as nothing.
  private static final Pattern INVISIBLE =
      Pattern.compile(
          "[\\p{C}\\p{Zl}\\p{Zp}\\x{34F}\\x{115F}\\x{1160}\\x{17B4}\\x{17B5}\\x{180B}-\\x{180F}\\x{2800}\\x{3164}\\x{FE00}-\\x{FE0F}\\x{FFA0}\\x{E0100}-\\x{E01EF}]|[\\p{Zs}&&[^"
              + " ]]|^ | $|  ");

  private Rules() {}

  /** The form in which two member names count as the same. */
  public static String nameKey(String name) {
    String folded =
        Normalizer.normalize(name, Normalizer.Form.NFKC)
            .toLowerCase(Locale.ROOT)
            .toUpperCase(Locale.ROOT)
            .toLowerCase(Locale.ROOT);
    return Normalizer.normalize(folded, Normalizer.Form.NFKC);
  }

  public static boolean isPrivate(String room) {
    return room.startsWith("@");
  }

  /** The form in which two names mean the same room to one member. */
  public static String roomKey(String room) {
    return isPrivate(room) ? nameKey(room) : room;
  }

  public static String checkMemberName(String name) {
    checkName("A member name", name, Limits.MEMBER_NAME_CHARACTERS);
    if (nameKey(name).matches("[@~].*|.*:.*")) {
      throw RoomException.refused("A member name cannot start with @ or ~, or hold a colon.");
    }
    return name;
  }

  public static String checkRoomName(String room) {
    checkName("A room name", room, Limits.ROOM_NAME_CHARACTERS);
    return room;
  }

  private static void checkName(String what, String name, int limit) {
    if (name.isEmpty()) {
      throw RoomException.refused(what + " cannot be empty.");
    }
    if (name.codePointCount(0, name.length()) > limit) {
      throw RoomException.refused(what + " is limited to " + limit + " characters.");
    }
    if (INVISIBLE.matcher(name).find()) {
      throw RoomException.refused(
          what + " cannot hold invisible characters, doubled spaces or a space at either end.");
    }
  }

  /** {@code hasMore} says that a pin or a picture gives the message content without text. */
  public static void checkText(String text, boolean hasMore) {
    if (text.codePointCount(0, text.length()) > Limits.TEXT_CHARACTERS) {
      throw RoomException.refused("A message is limited to 8,000 characters.");
    }
    if (text.isBlank() && !hasMore) {
      throw RoomException.refused("A message needs text, a pin or a picture.");
    }
  }

  public static void checkImageBytes(long bytes) {
    if (bytes > Limits.IMAGE_BYTES) {
      throw RoomException.refused("An image is limited to 32 MB.");
    }
  }

  /**
   * The name of the pinned point, or empty. Refuses a pin on a shape or point that is not there.
   */
  public static String pointName(Pin pin, Frame frame) {
    if (pin.shape().isEmpty() && pin.point().isEmpty()) {
      return "";
    }
    int shape = pin.shape().orElse(0);
    if (shape < 0 || shape >= frame.shapes().size()) {
      throw RoomException.refused(
          "The pin names shape " + shape + ", which the frame does not have.");
    }
    if (pin.point().isEmpty()) {
      return "";
    }
    int point = pin.point().getAsInt();
    if (point < 0 || point >= frame.shapes().get(shape).size()) {
      throw RoomException.refused(
          "The pin names point " + point + ", which the shape does not have.");
    }
    return frame.shapes().get(shape).name(point);
  }
}
