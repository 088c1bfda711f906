package dev.footlight.benchmarks;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.model.Link;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;

/** The memory that 10,000 members take who are subscribed, in rooms of 100, and do nothing. */
final class Idle {
  private static final int MEMBERS = 10_000;

  private Idle() {}

  static void run(Path folder) throws Exception {
    new Race("Resident KB each", "Heap and direct KB each")
        .add("Footlight", () -> measure(FootlightRival.single(folder)))
        .add("ws", () -> measure(Rival.ws()))
        .add("Socket.IO", () -> measure(Rival.socketIo()))
        .add("nats-server", () -> measure(Rival.nats(folder)))
        .run(0, 3);
  }

  private static double[] measure(Rival server) throws Exception {
    List<Wire> wires = new ArrayList<>();
    try (server) {
      wires.add(server.join("first", true, false));
      double heap = heapKilobytes(server);
      double resident = server.program.kilobytes("VmRSS");
      ExecutorService joiners = Executors.newFixedThreadPool(32);
      for (Future<Wire> joined :
          joiners.invokeAll(
              IntStream.range(0, MEMBERS)
                  .<Callable<Wire>>mapToObj(i -> () -> server.join("room" + i / 100, true, false))
                  .toList())) {
        wires.add(joined.get());
      }
      joiners.shutdown();
      heap = heapKilobytes(server) - heap;
      Race.sleepUntil(System.nanoTime() + SECONDS.toNanos(5));
      Race.check(wires.stream().allMatch(Wire::isOpen), "members were dropped");
      return new double[] {
        (server.program.kilobytes("VmRSS") - resident) / MEMBERS, heap / MEMBERS
      };
    } finally {
      wires.forEach(Wire::close);
    }
  }

  /** After a full collection. Only the JVM tells. */
  private static double heapKilobytes(Rival rival) throws Exception {
    if (!(rival instanceof FootlightRival server)) {
      return Double.NaN;
    }
    Link member = server.newMember();
    HttpRequest metrics =
        HttpRequest.newBuilder(member.server().resolve("metrics?access_token=" + member.secret()))
            .build();
    FootlightRival.HTTP.send(metrics, HttpResponse.BodyHandlers.discarding());
    try (Program collect =
        new Program(
            List.of(
                Program.JAVA.replaceFirst("java$", "jcmd"),
                server.program.process.pid(),
                "GC.run"))) {
      Race.check(collect.process.waitFor() == 0, "jcmd failed");
    }
    return FootlightRival.HTTP
            .send(metrics, HttpResponse.BodyHandlers.ofLines())
            .body()
            .filter(Idle::isMemory)
            .mapToDouble(line -> Double.parseDouble(line.substring(line.lastIndexOf(' '))))
            .sum()
        / 1024;
  }

  private static boolean isMemory(String metric) {
    return metric.startsWith("jvm_memory_used_bytes{area=\"heap\"")
        || metric.startsWith("footlight_buffers_bytes");
  }
}
