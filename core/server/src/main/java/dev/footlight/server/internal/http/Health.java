package dev.footlight.server.internal.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.protocol.internal.Fields;
import dev.footlight.server.internal.hub.Hub;
import dev.footlight.server.internal.rooms.Counters;
import dev.footlight.server.internal.rooms.Services;
import io.micrometer.core.instrument.FunctionCounter;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.binder.jvm.JvmMemoryMetrics;
import io.micrometer.core.instrument.binder.jvm.JvmThreadMetrics;
import io.micrometer.core.instrument.binder.system.FileDescriptorMetrics;
import io.micrometer.core.instrument.binder.system.ProcessorMetrics;
import io.micrometer.prometheusmetrics.PrometheusConfig;
import io.micrometer.prometheusmetrics.PrometheusMeterRegistry;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.ByteBufAllocatorMetricProvider;
import io.netty.buffer.Unpooled;
import io.netty.buffer.UnpooledByteBufAllocator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** {@code /healthz} and {@code /metrics}. */
final class Health {
  private final Services services;
  private final Hub hub;
  // Made at the first scrape, because it would slow every start.
  private @Nullable PrometheusMeterRegistry registry;

  Health(Services services, Hub hub) {
    this.services = services;
    this.hub = hub;
  }

  List<Route> routes() {
    return List.of(
        Route.plain("GET /healthz", this::health).open(),
        Route.plain("GET /metrics", this::metrics));
  }

  /** It is open to strangers, so a cause's details are left out. */
  private void health(Exchange exchange) {
    String error =
        hub.isStopping()
            ? "The server is stopping."
            : services
                .log
                .trouble()
                .map(cause -> cause.replaceFirst("(?s) \\(.*\\)", ""))
                .or(services.loop.budget()::trouble)
                .orElse(null);
    exchange.json(
        error == null ? 200 : 503,
        Fields.object(
            "status",
            error == null ? "ok" : "unavailable",
            "server",
            services.serverId,
            "error",
            error));
  }

  private void metrics(Exchange exchange) {
    if (registry == null) {
      registry = newRegistry();
    }
    exchange.send(
        exchange.response(
            200,
            "text/plain; version=0.0.4; charset=utf-8",
            Unpooled.copiedBuffer(registry.scrape(), UTF_8)));
  }

  private PrometheusMeterRegistry newRegistry() {
    PrometheusMeterRegistry made = new PrometheusMeterRegistry(PrometheusConfig.DEFAULT);
    Map.<String, Supplier<Number>>of(
            "connections",
            hub::size,
            "members",
            () -> services.members.all().stream().filter(member -> !member.isRevoked()).count(),
            "rooms",
            services.rooms::count,
            "storage.ok",
            () -> services.log.trouble().isEmpty() ? 1 : 0,
            "buffers.bytes",
            Health::bufferBytes,
            "images.used.bytes",
            services.loop.budget()::used,
            "images.limit.bytes",
            () -> services.loop.budget().forWork)
        .forEach((name, value) -> Gauge.builder("footlight." + name, value).register(made));
    Map.<String, ToDoubleFunction<Counters>>of(
            "messages", counters -> (double) counters.messages,
            "deliveries", counters -> (double) counters.deliveries,
            "frames.shown", counters -> (double) counters.framesShown,
            "frames.sent", counters -> (double) counters.framesSent,
            "refusals", counters -> (double) counters.refusals)
        .forEach(
            (name, value) ->
                FunctionCounter.builder("footlight." + name, services.counters, value)
                    .register(made));
    List.of(
            new JvmMemoryMetrics(),
            new JvmThreadMetrics(),
            new FileDescriptorMetrics(),
            new ProcessorMetrics())
        .forEach(binder -> binder.bindTo(made));
    return made;
  }

  private static long bufferBytes() {
    return ((ByteBufAllocatorMetricProvider) ByteBufAllocator.DEFAULT).metric().usedDirectMemory()
        + UnpooledByteBufAllocator.DEFAULT.metric().usedDirectMemory();
  }
}
