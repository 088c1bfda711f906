package dev.footlight.server.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.Cluster;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;

/** Debian's nats-server on loopback: one, or several as a cluster. */
public final class NatsServers implements AutoCloseable {
  public final List<String> urls = new ArrayList<>();
  private final Path folder;
  private final List<List<String>> commands = new ArrayList<>();
  private final Map<Integer, Child> running = new HashMap<>();

  public NatsServers(Path folder, int count, String... more) throws IOException {
    this.folder = Files.createDirectories(folder);
    var ports = new LinkedHashSet<Integer>();
    while (ports.size() < 2 * count) {
      ports.add(Ports.free());
    }
    var all = ports.stream().map(port -> "nats://127.0.0.1:" + port).toList();
    urls.addAll(all.subList(0, count));
    for (int i = 0; i < count; i++) {
      var command =
          new ArrayList<>(
              List.of(
                  "nats-server",
                  "-js",
                  "-n",
                  "n" + i,
                  "-sd",
                  store(i).toString(),
                  "-a",
                  "127.0.0.1",
                  "-p",
                  Integer.toString(URI.create(urls.get(i)).getPort())));
      if (count > 1) {
        command.addAll(
            List.of(
                "--cluster_name",
                "test",
                "--cluster",
                all.get(count + i),
                "--routes",
                String.join(",", all.subList(count, 2 * count))));
      }
      command.addAll(List.of(more));
      commands.add(command);
    }
    startAll();
  }

  public Cluster cluster() {
    return Cluster.at(urls);
  }

  public Path store(int server) {
    return folder.resolve("store" + server);
  }

  public void startAll() {
    for (int i = 0; i < commands.size(); i++) {
      var server = running.computeIfAbsent(i, down -> new Child(folder, commands.get(down)));
      Wait.until(() -> server.err().contains("Server is ready") || !server.process.isAlive());
      assertThat(server.process.isAlive()).as(server.err()).isTrue();
    }
  }

  public io.nats.client.Connection connect() throws Exception {
    return io.nats.client.Nats.connect(String.join(",", urls));
  }

  public io.nats.client.api.StreamInfo stream() throws Exception {
    try (var nats = connect()) {
      return nats.jetStreamManagement().getStreamInfo("FOOTLIGHT");
    }
  }

  /** The number of the server that leads that stream. */
  public int leaderOf(String stream) throws Exception {
    try (var nats = connect()) {
      var leader = nats.jetStreamManagement().getStreamInfo(stream).getClusterInfo().getLeader();
      return Integer.parseInt(leader.substring(1));
    }
  }

  public void killLeader() throws Exception {
    running.remove(leaderOf("FOOTLIGHT")).close();
  }

  /** Sends a server KILL, STOP or CONT. */
  public void signal(int server, String signal) {
    Child.run(folder, "kill", "-" + signal, Long.toString(running.get(server).process.pid()));
  }

  /** Kills them all. */
  @Override
  public void close() {
    running.values().forEach(Child::close);
    running.clear();
  }
}
