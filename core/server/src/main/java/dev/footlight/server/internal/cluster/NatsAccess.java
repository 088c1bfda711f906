package dev.footlight.server.internal.cluster;

import dev.footlight.model.internal.Failures;
import io.nats.client.Connection;
import io.nats.client.ErrorListener;
import io.nats.client.Nats;
import io.nats.client.Options;
import java.io.IOException;
import java.io.InterruptedIOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Where NATS is, and how to get in. No message from here holds a secret. */
public record NatsAccess(List<String> urls, @Nullable Path credentials, @Nullable Path trust) {
  private static final String NO_ANSWER = "no answer";

  public NatsAccess {
    urls = List.copyOf(urls);
    if (urls.isEmpty() || !urls.stream().allMatch(NatsAccess::isAddress)) {
      throw new IllegalArgumentException(
          "A cluster's address looks like nats://host:4222 or tls://user:password@host:4222;"
              + " percent-encode a password's special characters.");
    }
  }

  private static boolean isAddress(String url) {
    try {
      return url.matches("(nats|tls)://[^/?#]*/?") && new URI(url).getHost() != null;
    } catch (URISyntaxException e) {
      return false;
    }
  }

  /** Once made, the connection keeps itself up. While it is down, publishing throws. */
  Connection connect() throws IOException {
    AtomicReference<String> complaint = new AtomicReference<>(NO_ANSWER);
    Options.Builder options =
        new Options.Builder()
            .servers(urls.toArray(String[]::new))
            .connectionName("footlight")
            .ignoreDiscoveredServers()
            // The one mode that connects by name, which the certificate must then match.
            .hostnameResolveMode(Options.HostnameResolveMode.HappyEyeballs)
            .noEcho()
            .connectionTimeout(Duration.ofSeconds(5))
            .maxReconnects(-1)
            .reconnectWait(Duration.ofMillis(250))
            .reconnectJitterTls(Duration.ofMillis(250))
            .reconnectBufferSize(0)
            .discardMessagesWhenOutgoingQueueFull()
            // A server that hangs is left within the time that an election takes.
            .pingInterval(Duration.ofSeconds(1))
            .maxPingsOut(5)
            .errorListener(
                new ErrorListener() {
                  @Override
                  public void errorOccurred(Connection from, String error) {
                    complaint.set(error);
                  }

                  @Override
                  public void exceptionOccurred(Connection from, Exception error) {
                    // The first one is the cause. Time-outs and closed sockets follow from it.
                    complaint.compareAndSet(NO_ANSWER, Failures.describe(error));
                  }
                });
    if (credentials != null) {
      options.authHandler(Nats.staticCredentials(Files.readAllBytes(credentials)));
    }
    if (trust != null || urls.stream().anyMatch(url -> url.startsWith("tls:"))) {
      options.sslContext(NameCheckingTrust.context(trust));
    }
    try {
      return Nats.connect(options.build());
    } catch (IOException | IllegalStateException e) {
      // With no cause, because that names the addresses in full.
      throw new IOException(
          "Cannot connect to NATS at "
              + this
              + " ("
              + withoutSecrets(String.valueOf(complaint.get()))
              + "); check that it runs, and the credentials.");
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  /** The wait between two tries. */
  static void pause() throws InterruptedIOException {
    try {
      Thread.sleep(200);
    } catch (InterruptedException e) {
      throw interrupted();
    }
  }

  static InterruptedIOException interrupted() {
    Thread.currentThread().interrupt();
    return new InterruptedIOException("The server is stopping.");
  }

  static void close(Connection connection) {
    try {
      connection.close();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  static String withoutSecrets(String text) {
    return text.replaceAll("://[^/\\s]*@", "://");
  }

  @Override
  public String toString() {
    return withoutSecrets(String.join(", ", urls));
  }
}
