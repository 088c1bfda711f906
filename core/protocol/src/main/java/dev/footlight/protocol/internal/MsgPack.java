package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.RoomException;
import java.io.EOFException;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.msgpack.core.MessageBufferPacker;
import org.msgpack.core.MessagePack;
import org.msgpack.core.MessagePackException;
import org.msgpack.core.MessagePacker;
import org.msgpack.core.MessageUnpacker;
import org.msgpack.core.buffer.MessageBuffer;
import org.msgpack.value.ValueType;

/** MessagePack to a tree and back. */
public final class MsgPack {
  private static final MessagePack.PackerConfig PACKER =
      new MessagePack.PackerConfig().withBufferSize(512);

  private MsgPack() {}

  public static Fields readObject(byte[] bytes) {
    Budget budget = new Budget();
    Object value = read(bytes, 0, bytes.length, budget);
    budget.check();
    return Fields.of(value, "MessagePack");
  }

  static @Nullable Object read(byte[] bytes, int from, int length, Budget budget) {
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes, from, length)) {
      return value(in, length, 0, budget);
    } catch (IOException | MessagePackException e) {
      throw RoomException.refused("This is not valid MessagePack.");
    }
  }

  /** Past the budget it stops reading: a call's id comes before its arguments. */
  private static @Nullable Object value(MessageUnpacker in, int length, int depth, Budget budget)
      throws IOException {
    ValueType type = in.getNextFormat().getValueType();
    if (!budget.allows(depth, type.isArrayType() || type.isMapType())) {
      return null;
    }
    return switch (type) {
      case BOOLEAN -> in.unpackBoolean();
      case INTEGER -> in.unpackLong();
      case FLOAT -> in.unpackDouble();
      case STRING -> budget.kept(text(in, checked(in, in.unpackRawStringHeader(), length)));
      case BINARY -> budget.kept(in.readPayload(checked(in, in.unpackBinaryHeader(), length)));
      case NIL, EXTENSION -> {
        in.skipValue();
        yield null;
      }
      case ARRAY -> {
        List<@Nullable Object> list = new ArrayList<>(2);
        for (int left = in.unpackArrayHeader(); left > 0 && budget.exceeded() == null; left--) {
          list.add(value(in, length, depth + 1, budget));
        }
        yield list;
      }
      case MAP -> {
        Map<String, @Nullable Object> object = new HashMap<>();
        for (int left = in.unpackMapHeader(); left > 0 && budget.exceeded() == null; left--) {
          Object name = value(in, length, depth + 1, budget);
          Object value = budget.exceeded() == null ? value(in, length, depth + 1, budget) : null;
          if (name instanceof String text) {
            budget.field("");
            object.put(text, value);
          }
        }
        yield object;
      }
    };
  }

  private static int checked(MessageUnpacker in, int declared, int length) throws IOException {
    if (declared > length - in.getTotalReadBytes()) {
      throw new EOFException();
    }
    return declared;
  }

  private static Object text(MessageUnpacker in, int bytes) throws IOException {
    if (bytes <= LongText.LEAST_BYTES) {
      return new String(in.readPayload(bytes), UTF_8);
    }
    MessageBuffer text = in.readPayloadAsReference(bytes);
    return LongText.of(text.array(), text.arrayOffset(), text.arrayOffset() + bytes);
  }

  /** The id of the call that begins with these bytes, if it has one. */
  static @Nullable String callId(byte[] bytes, int from, int length) {
    try (MessageUnpacker in = MessagePack.newDefaultUnpacker(bytes, from, Math.min(length, 4096))) {
      in.unpackArrayHeader();
      in.skipValue(2);
      return new String(in.readPayload(checked(in, in.unpackRawStringHeader(), 4096)), UTF_8);
    } catch (IOException | MessagePackException none) {
      return null;
    }
  }

  public static byte[] write(Object tree) {
    try (MessageBufferPacker out = PACKER.newBufferPacker()) {
      write(out, tree);
      return out.toByteArray();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** After its length, seven bits to a byte. An image in it is copied only once. */
  static byte[] writeCounted(Object tree) {
    try (MessageBufferPacker out = PACKER.newBufferPacker()) {
      write(out, tree);
      int length = Math.toIntExact(out.getTotalWrittenBytes());
      byte[] count = count(length);
      int at = count.length;
      byte[] counted = Arrays.copyOf(count, at + length);
      for (MessageBuffer part : out.toBufferList()) {
        part.getBytes(0, counted, at, part.size());
        at += part.size();
      }
      return counted;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** As {@link #writeCounted(Object)}, and an image goes straight to the target. */
  static void writeCounted(Object tree, OutputStream target) throws IOException {
    try (MessageBufferPacker out = PACKER.newBufferPacker()) {
      write(out, tree);
      target.write(count(Math.toIntExact(out.getTotalWrittenBytes())));
      for (MessageBuffer part : out.toBufferList()) {
        target.write(part.array(), part.arrayOffset(), part.size());
      }
    }
  }

  private static byte[] count(int length) {
    byte[] count = new byte[(38 - Integer.numberOfLeadingZeros(length)) / 7];
    for (int i = 0; i < count.length; i++) {
      count[i] = (byte) (((length >>> (7 * i)) & 0x7f) | (i < count.length - 1 ? 0x80 : 0));
    }
    return count;
  }

  private static void write(MessagePacker out, @Nullable Object value) throws IOException {
    if (value == null) {
      out.packNil();
    } else if (value instanceof String text) {
      out.packString(text);
    } else if (value instanceof Double number) {
      out.packDouble(number);
    } else if (value instanceof Number number) {
      out.packLong(number.longValue());
    } else if (value instanceof Boolean flag) {
      out.packBoolean(flag);
    } else if (value instanceof byte[] bytes) {
      out.packBinaryHeader(bytes.length).addPayload(bytes);
    } else if (value instanceof List<?> list) {
      out.packArrayHeader(list.size());
      for (Object item : list) {
        write(out, item);
      }
    } else {
      Map<?, ?> object = (Map<?, ?>) value;
      out.packMapHeader(object.size());
      for (Map.Entry<?, ?> field : object.entrySet()) {
        write(out, field.getKey());
        write(out, field.getValue());
      }
    }
  }
}
