package dev.footlight.protocol.internal.security;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.security.KeyStore;
import java.security.cert.CertificateException;
import java.security.cert.CertificateFactory;
import java.util.function.UnaryOperator;
import javax.net.ssl.SSLContext;
import javax.net.ssl.TrustManagerFactory;
import org.jspecify.annotations.Nullable;

/** TLS that trusts a private certificate. Host names are always checked. */
public final class Trust {
  private Trust() {}

  public static SSLContext only(Path pemFile) throws IOException {
    return context(pemFile, manager -> manager);
  }

  /** With no file it trusts what the system trusts. {@code stricter} may add checks. */
  public static SSLContext context(
      @Nullable Path pemFile, UnaryOperator<javax.net.ssl.TrustManager> stricter)
      throws IOException {
    try {
      TrustManagerFactory trust =
          TrustManagerFactory.getInstance(TrustManagerFactory.getDefaultAlgorithm());
      trust.init(pemFile == null ? null : read(pemFile));
      SSLContext context = SSLContext.getInstance("TLS");
      context.init(
          null,
          new javax.net.ssl.TrustManager[] {stricter.apply(trust.getTrustManagers()[0])},
          null);
      return context;
    } catch (GeneralSecurityException e) {
      throw new IOException(
          pemFile + " is not a PEM certificate; ask the host for the server's certificate.", e);
    }
  }

  private static KeyStore read(Path pemFile) throws IOException, GeneralSecurityException {
    try (InputStream in = Files.newInputStream(pemFile)) {
      KeyStore store = KeyStore.getInstance(KeyStore.getDefaultType());
      store.load(null, null);
      for (java.security.cert.Certificate certificate :
          CertificateFactory.getInstance("X.509").generateCertificates(in)) {
        store.setCertificateEntry("trusted" + store.size(), certificate);
      }
      if (store.size() == 0) {
        throw new CertificateException("It is empty.");
      }
      return store;
    }
  }
}
