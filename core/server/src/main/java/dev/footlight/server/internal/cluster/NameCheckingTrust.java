package dev.footlight.server.internal.cluster;

import dev.footlight.protocol.internal.security.Trust;
import java.io.IOException;
import java.net.Socket;
import java.nio.file.Path;
import java.security.cert.CertificateException;
import java.security.cert.X509Certificate;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLEngine;
import javax.net.ssl.SSLParameters;
import javax.net.ssl.SSLSocket;
import javax.net.ssl.X509ExtendedTrustManager;
import org.jspecify.annotations.Nullable;

/** The NATS client checks who signed a certificate, but not whom it names. This checks both. */
final class NameCheckingTrust extends X509ExtendedTrustManager {
  private final X509ExtendedTrustManager signers;

  private NameCheckingTrust(X509ExtendedTrustManager signers) {
    this.signers = signers;
  }

  static SSLContext context(@Nullable Path pemFile) throws IOException {
    return Trust.context(
        pemFile, signers -> new NameCheckingTrust((X509ExtendedTrustManager) signers));
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String kind, Socket socket)
      throws CertificateException {
    SSLSocket line = (SSLSocket) socket;
    SSLParameters parameters = line.getSSLParameters();
    parameters.setEndpointIdentificationAlgorithm("HTTPS");
    line.setSSLParameters(parameters);
    signers.checkServerTrusted(chain, kind, socket);
  }

  @Override
  public X509Certificate[] getAcceptedIssuers() {
    return signers.getAcceptedIssuers();
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String kind, SSLEngine engine)
      throws CertificateException {
    throw notASocket();
  }

  @Override
  public void checkServerTrusted(X509Certificate[] chain, String kind) throws CertificateException {
    throw notASocket();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String kind, Socket socket)
      throws CertificateException {
    throw notASocket();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String kind, SSLEngine engine)
      throws CertificateException {
    throw notASocket();
  }

  @Override
  public void checkClientTrusted(X509Certificate[] chain, String kind) throws CertificateException {
    throw notASocket();
  }

  private static CertificateException notASocket() {
    return new CertificateException("Only a server on a socket can be checked.");
  }
}
