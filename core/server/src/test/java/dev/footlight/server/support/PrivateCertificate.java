package dev.footlight.server.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.KeyStore;
import java.util.Base64;

/** A self-signed certificate for 127.0.0.1 and its key, as PEM files. */
public record PrivateCertificate(Path certificate, Path key) {
  public static PrivateCertificate make(Path folder) throws Exception {
    var store = folder.resolve("keys.p12");
    Child.run(
        folder,
        Child.JAVA.replaceFirst("java$", "keytool"),
        "-genkeypair",
        "-keyalg",
        "EC",
        "-alias",
        "a",
        "-dname",
        "CN=test",
        "-ext",
        "san=ip:127.0.0.1",
        "-storepass",
        "secret",
        "-keystore",
        store.toString());
    var keys = KeyStore.getInstance(store.toFile(), "secret".toCharArray());
    return new PrivateCertificate(
        pem(folder, "CERTIFICATE", keys.getCertificate("a").getEncoded()),
        pem(folder, "PRIVATE KEY", keys.getKey("a", "secret".toCharArray()).getEncoded()));
  }

  private static Path pem(Path folder, String kind, byte[] bytes) throws IOException {
    return Files.writeString(
        Files.createTempFile(folder, "tls", ".pem"),
        "-----BEGIN %1$s-----\n%2$s\n-----END %1$s-----\n"
            .formatted(kind, Base64.getMimeEncoder().encodeToString(bytes)));
  }
}
