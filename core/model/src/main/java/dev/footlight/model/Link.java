package dev.footlight.model;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.net.URI;
import java.net.URISyntaxException;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.util.HashMap;
import java.util.Map;

/** A link to a room: an invite link, or a personal link. Both hold a secret. */
public final class Link {
  /** The room that a link means when it names none. */
  public static final String LOBBY = "lobby";

  private final URI server;
  private final boolean personal;
  private final String secret;
  private final String room;
  private final long pin;

  private Link(URI server, boolean personal, String secret, String room, long pin) {
    this.pin = pin;
    this.server = server.getRawPath().endsWith("/") ? server : URI.create(server + "/");
    this.personal = personal;
    this.secret = secret;
    this.room = room;
  }

  /** A link that lets anyone claim a name. */
  public static Link invite(URI server, String invite) {
    return new Link(server, false, invite, LOBBY, 0);
  }

  /** A link that brings one member to another device. */
  public static Link personal(URI server, String token) {
    return new Link(server, true, token, LOBBY, 0);
  }

  /** Whether the text is meant as a link, valid or not. */
  public static boolean looksLikeOne(String text) {
    return text.strip().matches("(?is)https?://.*");
  }

  /** Reads a link. Throws {@link IllegalArgumentException}, saying what is wrong with it. */
  public static Link parse(String text) {
    String[] halves = text.strip().split("#", 2);
    Map<String, String> fields = new HashMap<>();
    URI server;
    try {
      server = new URI(halves[0]);
      for (String field : (halves.length == 2 ? halves[1] : "").split("&", -1)) {
        String[] pair = field.split("=", 2);
        if (pair.length == 2 && !pair[1].isEmpty()) {
          fields.put(pair[0], URLDecoder.decode(pair[1], UTF_8));
        }
      }
    } catch (URISyntaxException | IllegalArgumentException e) {
      throw notALink();
    }
    if (!looksLikeOne(text)
        || server.getHost() == null
        || server.getRawQuery() != null
        || server.getPort() > 65_535) {
      throw notALink();
    }
    String secret = fields.getOrDefault("token", fields.get("invite"));
    if (secret == null) {
      throw new IllegalArgumentException(
          "The link has no #invite= or #token= part; copy all of it, and put it in quotes in a"
              + " shell.");
    }
    String pin = fields.getOrDefault("pin", "0");
    if (!pin.matches("[0-9]{1,15}")) {
      throw new IllegalArgumentException("The link's pin= is not a pin's number.");
    }
    return new Link(
        server,
        fields.containsKey("token"),
        secret,
        fields.getOrDefault("room", LOBBY),
        Long.parseLong(pin));
  }

  private static IllegalArgumentException notALink() {
    return new IllegalArgumentException(
        "That is not a Footlight link; one looks like http://host:4531/#invite=SECRET&room=lobby.");
  }

  /** This link, for another room. A pin belongs to its room, and does not go along. */
  public Link withRoom(String room) {
    return new Link(server, personal, secret, room, room.equals(this.room) ? pin : 0);
  }

  /** This link, for the pin of its room with that seq. */
  public Link withPin(long seq) {
    return new Link(server, personal, secret, room, seq);
  }

  /** The seq of the pin to open, or 0. */
  public long pin() {
    return pin;
  }

  /** The server's address, ending in a slash. */
  public URI server() {
    return server;
  }

  /** Whether the secret is a member's token, not the invite. */
  public boolean isPersonal() {
    return personal;
  }

  public String secret() {
    return secret;
  }

  public String room() {
    return room;
  }

  /** The whole link, secret included. */
  public String text() {
    return server
        + "#"
        + (personal ? "token=" : "invite=")
        + URLEncoder.encode(secret, UTF_8)
        + "&room="
        + URLEncoder.encode(room, UTF_8)
        + (pin == 0 ? "" : "&pin=" + pin);
  }

  /** Leaves the secret out, so that it cannot reach a log. */
  @Override
  public String toString() {
    return "Link[" + server + ", " + room + "]";
  }
}
