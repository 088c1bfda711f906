package dev.footlight.protocol.internal;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** One message of the SignalR hub protocol. */
public sealed interface HubMessage {
  /** The first message, always JSON: the client's choice of protocol, or the server's answer. */
  record Handshake(Fields fields) implements HubMessage {}

  /** A call, or an event if it has no id. */
  record Invocation(@Nullable String id, String target, List<?> arguments) implements HubMessage {}

  record Completion(String id, @Nullable String error, @Nullable Object result)
      implements HubMessage {}

  record Ping() implements HubMessage {}

  record Close(@Nullable String error, boolean allowReconnect) implements HubMessage {}

  /** A well-framed message that cannot be served. With an id, it is owed an error completion. */
  record Unusable(@Nullable String id, String reason) implements HubMessage {}

  /** The rest of a stream whose call has already been refused. */
  record StreamPart() implements HubMessage {}

  static Invocation event(String target, Object argument) {
    return new Invocation(null, target, List.of(argument));
  }
}
