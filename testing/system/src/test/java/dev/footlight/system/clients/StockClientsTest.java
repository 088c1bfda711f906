package dev.footlight.system.clients;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.microsoft.signalr.HubConnectionBuilder;
import com.microsoft.signalr.TransportEnum;
import dev.footlight.model.Link;
import dev.footlight.scheduler.support.Wait;
import dev.footlight.server.support.Samples;
import dev.footlight.server.support.Web;
import dev.footlight.system.support.SystemTest;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Microsoft's own SignalR clients, unchanged. */
@Tag("interop")
class StockClientsTest extends SystemTest {
  @ParameterizedTest
  @CsvSource({
    "WebSockets,json,negotiate",
    "WebSockets,messagepack,negotiate",
    "WebSockets,json,skip",
    "WebSockets,messagepack,skip",
    "ServerSentEvents,json,negotiate",
    "LongPolling,json,negotiate",
    "LongPolling,messagepack,negotiate"
  })
  void theJavaScriptClient_usesTheHub(String transport, String protocol, String negotiation) {
    var invite = startServer().inviteLink();
    var personal = Link.personal(invite.server(), Web.join(invite, "ana"));

    script("stock-client.js", personal.text(), transport, protocol, negotiation).assertSucceeds();
  }

  @ParameterizedTest
  @CsvSource({"WEBSOCKETS,false", "WEBSOCKETS,true", "LONG_POLLING,false"})
  void theJavaClient_chatsAndGetsFrames(TransportEnum transport, boolean skipNegotiation) {
    var invite = startServer().inviteLink();
    var hub =
        HubConnectionBuilder.create(invite.server() + "hub")
            .withTransport(transport)
            .shouldSkipNegotiate(skipNegotiation)
            .withHeader("Authorization", "Bearer " + Web.join(invite, "ana"))
            .build();
    closer.add(hub);
    List<Object> heard = new CopyOnWriteArrayList<>();
    hub.on("message", message -> heard.add(message.get("text")), Map.class);
    hub.on("frame", frame -> heard.add(frame.get("width")), Map.class);
    hub.start().blockingAwait();

    hub.invoke(Map.class, "Subscribe", "lobby", Map.of("frames", "inline", "after", 0))
        .ignoreElement()
        .blockingAwait();
    assertThat(hub.invoke(Map.class, "Publish", "lobby", "héllo 世界").blockingGet().get("seq"))
        .isEqualTo(1.0);
    peer(invite, "bo").call("Show", "lobby", Samples.frame(1));

    Wait.untilAsserted(() -> assertThat(heard).containsExactly("héllo 世界", 40.0));
    assertThatThrownBy(() -> hub.invoke(Map.class, "Resolve", "lobby", 1).blockingGet())
        .hasMessageContaining("not a pin");
  }
}
