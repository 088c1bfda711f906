package dev.footlight.server.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.scheduler.support.Wait;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.util.Map;

/** Plain HTTP calls. */
public final class Web {
  public static final HttpClient HTTP =
      HttpClient.newBuilder()
          .version(HttpClient.Version.HTTP_1_1)
          .proxy(HttpClient.Builder.NO_PROXY)
          .build();

  private Web() {}

  /** {@code route} is as in "GET healthz". A body that is not bytes is sent as JSON. */
  public static HttpResponse<byte[]> send(
      URI server, String token, String route, Object body, String... headers) {
    var parts = route.split(" ", 2);
    var request =
        HttpRequest.newBuilder(server.resolve("/" + parts[1]))
            .timeout(Wait.PATIENCE)
            .method(parts[0], publisher(body));
    if (!token.isEmpty()) {
      request.header("Authorization", "Bearer " + token);
    }
    if (headers.length > 0) {
      request.headers(headers);
    }
    return Wait.get(HTTP.sendAsync(request.build(), HttpResponse.BodyHandlers.ofByteArray()));
  }

  private static HttpRequest.BodyPublisher publisher(Object body) {
    return body == null
        ? HttpRequest.BodyPublishers.noBody()
        : HttpRequest.BodyPublishers.ofByteArray(
            body instanceof byte[] bytes ? bytes : Json.write(body));
  }

  public static HttpResponse<byte[]> get(Link as, String path, String... headers) {
    return send(as.server(), as.isPersonal() ? as.secret() : "", "GET " + path, null, headers);
  }

  public static HttpResponse<byte[]> tryToJoin(Link invite, String name) {
    return send(
        invite.server(), "", "POST api/join", Map.of("invite", invite.secret(), "name", name));
  }

  public static String join(Link invite, String name) {
    var answer = tryToJoin(invite, name);
    assertThat(answer.statusCode()).as(text(answer)).isEqualTo(200);
    return json(answer).text("token");
  }

  public static Fields json(HttpResponse<byte[]> response) {
    return Json.readObject(response.body());
  }

  public static String text(HttpResponse<byte[]> response) {
    return new String(response.body(), UTF_8);
  }

  /** The sum of a metric's series whose names start so. */
  public static double metric(Link as, String name) {
    var values =
        text(get(as, "metrics"))
            .lines()
            .filter(line -> line.startsWith(name))
            .map(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
            .toList();
    assertThat(values).as(name).isNotEmpty();
    return values.stream().mapToDouble(value -> value).sum();
  }
}
