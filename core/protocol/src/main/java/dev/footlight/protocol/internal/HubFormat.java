package dev.footlight.protocol.internal;

import static java.util.Objects.requireNonNullElse;

import dev.footlight.model.RoomException;
import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.HubMessage.Close;
import dev.footlight.protocol.internal.HubMessage.Completion;
import dev.footlight.protocol.internal.HubMessage.Invocation;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The hub's two encodings. */
public enum HubFormat {
  JSON {
    @Override
    public byte[] encode(HubMessage message) {
      return terminated(tree(message));
    }

    @Override
    public void write(HubMessage message, OutputStream out) throws IOException {
      Json.write(tree(message), out);
      out.write(SEPARATOR);
    }

    private Object tree(HubMessage message) {
      if (message instanceof Invocation call) {
        return Fields.object(
            "type",
            1,
            "invocationId",
            call.id(),
            "target",
            call.target(),
            "arguments",
            call.arguments());
      }
      if (message instanceof Completion done) {
        return Fields.object(
            "type", 3, "invocationId", done.id(), "error", done.error(), "result", done.result());
      }
      if (message instanceof Close close) {
        return Fields.object(
            "type", 7, "error", close.error(), "allowReconnect", close.allowReconnect());
      }
      return Map.of("type", 6);
    }

    @Override
    Fields fields(byte[] bytes, int from, int length, Budget budget) {
      return Fields.of(Json.read(bytes, from, length, budget), "A hub message");
    }
  },

  MESSAGEPACK {
    @Override
    public byte[] encode(HubMessage message) {
      return MsgPack.writeCounted(tree(message));
    }

    @Override
    public void write(HubMessage message, OutputStream out) throws IOException {
      MsgPack.writeCounted(tree(message), out);
    }

    private Object tree(HubMessage message) {
      List<?> parts = List.of(6);
      if (message instanceof Invocation call) {
        parts = Arrays.asList(1, Map.of(), call.id(), call.target(), call.arguments(), List.of());
      } else if (message instanceof Completion done) {
        boolean failed = done.error() != null;
        parts =
            Arrays.asList(
                3, Map.of(), done.id(), failed ? 1 : 3, failed ? done.error() : done.result());
      } else if (message instanceof Close close) {
        parts = Arrays.asList(7, close.error(), close.allowReconnect());
      }
      return parts;
    }

    /** Gives the array's places the names that they have in JSON. */
    @Override
    Fields fields(byte[] bytes, int from, int length, Budget budget) {
      List<?> parts = Fields.list(MsgPack.read(bytes, from, length, budget), "A hub message");
      List<String> names =
          switch (parts.isEmpty() ? 0 : Fields.index(parts.get(0), "type")) {
            case 1, 4 ->
                List.of("type", "headers", "invocationId", "target", "arguments", "streamIds");
            case 3 ->
                List.of(
                    "type",
                    "headers",
                    "invocationId",
                    "kind",
                    parts.size() > 3 && Objects.equals(parts.get(3), 1L) ? "error" : "result");
            case 7 -> List.of("type", "error", "allowReconnect");
            default -> List.of("type");
          };
      Map<String, @Nullable Object> named = new HashMap<>();
      for (int i = 0; i < Math.min(names.size(), parts.size()); i++) {
        named.put(names.get(i), parts.get(i));
      }
      return Fields.of(named, "A hub message");
    }
  };

  static final byte SEPARATOR = 0x1e;

  /** An invocation, completion, close or ping, with its framing. */
  public abstract byte[] encode(HubMessage message);

  /** As {@link #encode}, with no copy of an image on the way. */
  public abstract void write(HubMessage message, OutputStream out) throws IOException;

  abstract Fields fields(byte[] bytes, int from, int length, Budget budget);

  /** The name used in the handshake. */
  public String protocol() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** JSON with its end mark, as handshakes are in both formats. */
  public static byte[] terminated(Object tree) {
    ByteArrayOutputStream out = new ByteArrayOutputStream(256);
    Json.write(tree, out);
    out.write(SEPARATOR);
    return out.toByteArray();
  }

  HubMessage decode(byte[] bytes, int from, int length, Budget budget) {
    Fields fields = fields(bytes, from, length, budget);
    String id = fields.has("invocationId") ? fields.text("invocationId", 256) : null;
    try {
      budget.check();
      return message(fields, id);
    } catch (RoomException refused) {
      return new HubMessage.Unusable(id, Failures.describe(refused));
    }
  }

  private static HubMessage message(Fields fields, @Nullable String id) {
    int type = fields.index("type", 0);
    if (type == 4 || !fields.list("streamIds").isEmpty()) {
      throw RoomException.refused(
          "This hub has no streaming methods; use invoke with plain arguments.");
    }
    String error = Fields.unlessEmpty(fields.text("error"));
    return switch (type) {
      case 1 -> new Invocation(id, fields.text("target", 256), fields.list("arguments"));
      case 2, 5 -> new HubMessage.StreamPart();
      case 3 -> new Completion(requireNonNullElse(id, ""), error, fields.get("result"));
      case 6 -> new HubMessage.Ping();
      case 7 -> new Close(error, fields.flag("allowReconnect"));
      default ->
          throw RoomException.refused("This hub does not use messages of type " + type + ".");
    };
  }
}
