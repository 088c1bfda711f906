package dev.footlight.client;

import static java.util.concurrent.CompletableFuture.failedFuture;

import dev.footlight.model.Picture;
import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.Json;
import dev.footlight.protocol.internal.MessageValues;
import dev.footlight.protocol.internal.Refusals;
import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.WebSocket;
import java.net.http.WebSocketHandshakeException;
import java.security.cert.CertificateException;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javax.net.ssl.SSLContext;
import javax.net.ssl.SSLException;
import org.jspecify.annotations.Nullable;

/**
 * The server's HTTP routes. Nothing here follows a redirect, so a token reaches this server alone.
 */
final class Http {
  private static final Duration PATIENCE = Duration.ofSeconds(10);
  // The server may wait for the presenter, and then for memory.
  private static final Duration SEARCH = Duration.ofSeconds(30);
  private static final Duration TRANSFER = Duration.ofMinutes(5);

  // Stands in where no TLS is spoken, because the default takes a fifth of a second to load. It can
  // make no connection.
  private static final SSLContext NO_TLS = new SSLContext(null, null, "none") {};

  final URI server;
  private final HttpClient client;

  Http(URI server, @Nullable SSLContext trust) {
    this.server = server;
    HttpClient.Builder builder =
        HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).connectTimeout(PATIENCE);
    if (trust != null) {
      builder.sslContext(trust);
    } else if (server.getScheme().equalsIgnoreCase("http")) {
      builder.sslContext(NO_TLS).sslParameters(new javax.net.ssl.SSLParameters());
    }
    client = builder.build();
  }

  /** The id of the server's data folder, which a server in trouble gives too. */
  CompletableFuture<String> serverId() {
    return send(request("healthz", PATIENCE))
        .thenApply(
            response -> {
              String id = fields(response).text("server");
              if (id.isEmpty()) {
                throw notFootlight(response.statusCode());
              }
              return id;
            });
  }

  /** Completes with the token. */
  CompletableFuture<String> join(String invite, String name) {
    return send(request("api/join", PATIENCE)
            .header("Content-Type", "application/json")
            .POST(BodyPublishers.ofByteArray(Json.write(Map.of("invite", invite, "name", name)))))
        .thenApply(response -> fields(accepted(response)).text("token"));
  }

  /** Cancelling the result ends the request. */
  CompletableFuture<byte[]> image(String token, String imageUrl) {
    if (!imageUrl.startsWith("/api/rooms/")) {
      return failedFuture(RoomException.refused("The image's URL is not on this server."));
    }
    return send(request(imageUrl.substring(1), SEARCH).header("Authorization", "Bearer " + token))
        .thenApply(response -> accepted(response).body());
  }

  CompletableFuture<Picture> upload(
      String token, String room, byte[] image, DoubleConsumer progress) {
    Supplier<InputStream> counted =
        () ->
            new ByteArrayInputStream(image) {
              @Override
              public synchronized int read(byte[] into, int offset, int length) {
                int read = super.read(into, offset, length);
                progress.accept((double) pos / Math.max(1, count));
                return read;
              }
            };
    return send(request(FrameValues.roomPath(room) + "/pictures", TRANSFER)
            .header("Authorization", "Bearer " + token)
            .POST(withLength(counted, image.length)))
        .thenApply(response -> MessageValues.readPicture(fields(accepted(response))));
  }

  /** With its length, the server sets aside no more memory than it needs. */
  private static HttpRequest.BodyPublisher withLength(Supplier<InputStream> body, int length) {
    return length == 0
        ? BodyPublishers.noBody()
        : BodyPublishers.fromPublisher(BodyPublishers.ofInputStream(body), length);
  }

  CompletableFuture<WebSocket> openHub(String token, WebSocket.Listener listener) {
    if (!token.matches("[!-~]+")) {
      return failedFuture(notInvited());
    }
    return client
        .newWebSocketBuilder()
        .header("Authorization", "Bearer " + token)
        .connectTimeout(PATIENCE)
        .buildAsync(URI.create(server.toString().replaceFirst("(?i)^http", "ws") + "hub"), listener)
        .exceptionally(
            error -> {
              throw explain(error);
            });
  }

  private HttpRequest.Builder request(String path, Duration limit) {
    return HttpRequest.newBuilder(URI.create(server + path)).timeout(limit);
  }

  private CompletableFuture<HttpResponse<byte[]>> send(HttpRequest.Builder request) {
    return client
        .sendAsync(request.build(), head -> new Download())
        .exceptionally(
            error -> {
              throw explain(error);
            });
  }

  private HttpResponse<byte[]> accepted(HttpResponse<byte[]> response) {
    if (response.statusCode() == 200) {
      return response;
    }
    String error = fields(response).text("error");
    throw switch (response.statusCode()) {
      case 401 -> new RoomException(RoomException.Reason.NOT_INVITED, error);
      case 409 -> new RoomException(RoomException.Reason.NAME_TAKEN, error);
      default -> Refusals.read(error);
    };
  }

  private Fields fields(HttpResponse<byte[]> response) {
    try {
      return Json.readObject(response.body());
    } catch (RoomException e) {
      throw notFootlight(response.statusCode());
    }
  }

  private RoomException notFootlight(int status) {
    return new RoomException(
        RoomException.Reason.OFFLINE,
        "What answers at "
            + server
            + " is not a Footlight server (HTTP "
            + status
            + "); check the link.");
  }

  private static RoomException notInvited() {
    return new RoomException(
        RoomException.Reason.NOT_INVITED,
        "The server does not know this personal link; ask the host for a new one.");
  }

  private RoomException explain(Throwable error) {
    for (Throwable cause = error; cause != null; cause = cause.getCause()) {
      if (cause instanceof WebSocketHandshakeException refused) {
        int status = refused.getResponse().statusCode();
        return status == 401
            ? notInvited()
            : new RoomException(
                RoomException.Reason.OFFLINE,
                "The server at "
                    + server
                    + " refused the connection (HTTP "
                    + status
                    + "); a proxy in between must pass WebSockets.");
      }
      if (cause instanceof CertificateException) {
        return new RoomException(
            RoomException.Reason.OFFLINE,
            "The certificate of "
                + server
                + " is not trusted for that name; if it is a private one, give its file with"
                + " --trust.");
      }
    }
    if (Failures.unwrap(error) instanceof SSLException) {
      return new RoomException(
          RoomException.Reason.OFFLINE,
          "No TLS connection could be made to "
              + server
              + "; check whether the link should start with http://.");
    }
    return new RoomException(
        RoomException.Reason.OFFLINE,
        "Nothing answers at "
            + server
            + "; check that its host is running, and that the link is current.");
  }
}
