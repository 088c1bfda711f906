package dev.footlight.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.model.ConnectionState;
import dev.footlight.server.support.Child;
import dev.footlight.server.support.FaultyProxy;
import dev.footlight.server.support.NatsServers;
import dev.footlight.system.support.SystemTest;
import dev.footlight.system.support.Traffic;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Tag("interop")
class ClusterFaultTest extends SystemTest {
  private static final int BATCH = 600;

  @Test
  @Timeout(value = 8, unit = TimeUnit.MINUTES)
  void killingANodeThenTheLeaderThenAllOfNats_losesRepeatsAndReordersNothing() throws Exception {
    var nats = closer.add(new NatsServers(temp.resolve("nats"), 3));
    var nodes = Stream.of("a", "b", "c").map(folder -> node(folder, nats)).toList();
    var balancers = new ArrayList<FaultyProxy>();
    for (var node : nodes) {
      balancers.add(closer.add(new FaultyProxy(node.link())));
    }
    var clients =
        IntStream.range(0, 6)
            .mapToObj(i -> client(balancers.get(i % 3).invite(), "m" + i))
            .toList();
    var traffic = new Traffic(clients.subList(0, 3), clients.subList(3, 6));
    assertThat(nats.stream().getConfiguration().getReplicas()).isEqualTo(3);

    midStream(traffic);
    nodes.get(0).close();
    balancers.get(0).target = nodes.get(1).link().server().getPort();
    traffic.waitUntilLeft(0);

    midStream(traffic);
    nats.killLeader();
    traffic.send(BATCH);
    traffic.waitUntilLeft(0);

    midStream(traffic);
    nats.close();
    traffic.send(BATCH);
    clients.get(0).waitFor(ConnectionState.DELAYED);
    nats.startAll();

    assertThat(traffic.faults()).isEmpty();
    assertThat(traffic.checker.confirmedCount()).isEqualTo(8 * BATCH);
    assertThat(traffic.stepChecker.confirmedCount()).isEqualTo(8 * BATCH);
  }

  private Child node(String folder, NatsServers nats) {
    return serveIn(
        folder, List.of(), "--rate-limit", "0", "--cluster", String.join(",", nats.urls));
  }

  private static void midStream(Traffic traffic) {
    traffic.send(BATCH);
    traffic.waitUntilLeft(BATCH / 2);
    traffic.send(BATCH);
  }
}
