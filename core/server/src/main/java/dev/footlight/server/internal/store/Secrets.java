package dev.footlight.server.internal.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.internal.Hashes;
import java.security.MessageDigest;
import java.security.SecureRandom;
import java.util.Base64;
import java.util.HexFormat;

/** Makes, hashes and compares invites and tokens. */
public final class Secrets {
  private static final SecureRandom RANDOM = new SecureRandom();

  private Secrets() {}

  /** 144 random bits, safe in a URL. */
  public static String create() {
    byte[] bytes = new byte[18];
    RANDOM.nextBytes(bytes);
    return Base64.getUrlEncoder().withoutPadding().encodeToString(bytes);
  }

  public static String hash(String secret) {
    return HexFormat.of().formatHex(Hashes.sha256().digest(secret.getBytes(UTF_8)));
  }

  /** Takes the same time wherever the two differ. */
  public static boolean same(String one, String other) {
    return MessageDigest.isEqual(hash(one).getBytes(UTF_8), hash(other).getBytes(UTF_8));
  }
}
