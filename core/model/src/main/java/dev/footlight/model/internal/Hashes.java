package dev.footlight.model.internal;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** SHA-256, as the short hexadecimal ids that name sources, frames and pictures. */
public final class Hashes {
  private Hashes() {}

  public static MessageDigest sha256() {
    try {
      return MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every Java platform has SHA-256.", e);
    }
  }

  /** The first 128 bits of the hash of all the parts. */
  public static String id(byte[]... parts) {
    MessageDigest hash = sha256();
    for (byte[] part : parts) {
      hash.update(part);
    }
    return HexFormat.of().formatHex(hash.digest(), 0, 16);
  }
}
