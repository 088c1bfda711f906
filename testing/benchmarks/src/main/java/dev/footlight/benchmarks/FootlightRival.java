package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.Link;
import dev.footlight.protocol.internal.HubFormat;
import dev.footlight.protocol.internal.HubMessage;
import dev.footlight.protocol.internal.Json;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

/**
 * {@code footlight serve} as users run it, but for the rate limit. In a cluster, members take the
 * nodes in turn.
 */
final class FootlightRival extends Rival {
  static final HttpClient HTTP =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private static final AtomicInteger COUNT = new AtomicInteger();

  final List<Link> nodes;
  private final List<Program> programs;
  private final Set<Wire> wires = ConcurrentHashMap.newKeySet();
  private final ScheduledExecutorService pings = Executors.newSingleThreadScheduledExecutor();

  private FootlightRival(String name, List<Program> programs, List<Link> nodes) {
    super(name, programs.get(0), nodes.get(0).server().getPort());
    this.programs = programs;
    this.nodes = nodes;
    var unused =
        pings.scheduleAtFixedRate(
            () -> {
              wires.removeIf(wire -> !wire.isOpen());
              wires.forEach(Wire::keepAlive);
            },
            15,
            15,
            SECONDS);
  }

  static FootlightRival single(Path folder) throws IOException {
    Program server = serve(folder);
    return new FootlightRival("Footlight", List.of(server), List.of(Link.parse(server.line())));
  }

  /** Three nodes on three NATS servers, whose CPU counts too. */
  static FootlightRival cluster(Path folder) throws IOException {
    List<Program> programs = new ArrayList<>();
    List<String> urls = new ArrayList<>();
    List<String> routes = List.of(url(), url(), url());
    for (String route : routes) {
      String url = url();
      urls.add(url);
      programs.add(
          new Program(
              List.of(
                  "nats-server",
                  "-js",
                  "-n",
                  "n" + urls.size(),
                  "-sd",
                  folder.resolve("nats" + urls.size()),
                  "-a",
                  "127.0.0.1",
                  "-p",
                  URI.create(url).getPort(),
                  "--cluster_name",
                  "bench",
                  "--cluster",
                  route,
                  "--routes",
                  String.join(",", routes))));
    }
    Race.sleepUntil(System.nanoTime() + SECONDS.toNanos(3));
    List<Link> nodes = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Program node = serve(folder, "--cluster", String.join(",", urls));
      programs.add(node);
      nodes.add(Link.parse(node.line()));
    }
    return new FootlightRival("Three nodes and three NATS servers", programs, nodes);
  }

  private static String url() throws IOException {
    return "nats://127.0.0.1:" + Program.freePort();
  }

  private static Program serve(Path folder, String... more) throws IOException {
    return Program.footlight(
        Stream.concat(
                Stream.of(
                    "serve",
                    "--port",
                    0,
                    "--rate-limit",
                    0,
                    "--data",
                    Files.createTempDirectory(folder, "data")),
                Stream.of(more))
            .toArray());
  }

  /** A personal link for a new member. */
  Link newMember() throws IOException, InterruptedException {
    int number = COUNT.incrementAndGet();
    Link node = nodes.get(number % nodes.size());
    HttpRequest join =
        HttpRequest.newBuilder(node.server().resolve("api/join"))
            .POST(
                HttpRequest.BodyPublishers.ofByteArray(
                    Json.write(Map.of("invite", node.secret(), "name", "m" + number))))
            .build();
    return Link.personal(
        node.server(),
        Json.readObject(HTTP.send(join, HttpResponse.BodyHandlers.ofByteArray()).body())
            .text("token"));
  }

  @Override
  Wire join(String room, boolean subscribes, boolean frames) throws Exception {
    Link member = newMember();
    HubFormat format = frames ? HubFormat.MESSAGEPACK : HubFormat.JSON;
    Wire wire =
        Wire.open(member.server().getPort(), "/hub?access_token=" + member.secret(), "", "");
    wire.ask("{\"protocol\":\"" + format.protocol() + "\",\"version\":1}\u001e", "{}");
    wire.keepAliveWith(format.encode(new HubMessage.Ping()));
    wires.add(wire);
    if (subscribes) {
      wire.ask(
          format.encode(
              new HubMessage.Invocation(
                  "1", "Subscribe", List.of(room, Map.of("frames", frames ? "inline" : "none")))),
          "epoch");
    }
    return wire;
  }

  @Override
  void say(Wire from, String room, String text) {
    from.send(
        HubFormat.JSON.encode(new HubMessage.Invocation("1", "Publish", List.of(room, text))));
  }

  @Override
  void show(Wire from, String room, byte[] image) {
    from.send(
        HubFormat.MESSAGEPACK.encode(
            new HubMessage.Invocation("1", "Show", List.of(room, Map.of("image", image)))));
  }

  @Override
  double cpuMicros() {
    return programs.stream().mapToDouble(Program::cpuMicros).sum();
  }

  @Override
  public void close() {
    pings.shutdownNow();
    programs.forEach(Program::close);
  }
}
