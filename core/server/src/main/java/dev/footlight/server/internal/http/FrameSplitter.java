package dev.footlight.server.internal.http;

import dev.footlight.protocol.internal.HubReader;
import dev.footlight.server.internal.memory.ImageBudget;
import io.netty.buffer.ByteBuf;
import io.netty.channel.ChannelHandlerContext;
import io.netty.handler.codec.ByteToMessageDecoder;
import java.util.List;

/**
 * Cuts a client's large WebSocket frames into fragments as they arrive. Netty's decoder would
 * collect each one whole before the budget could see it. All else, faults included, is passed on as
 * it is.
 */
final class FrameSplitter extends ByteToMessageDecoder {
  private static final int FINAL = 0x80;
  private static final int MASKED = 0x80;
  private static final int CONTROL = 0x08;
  private static final int TWO_BYTE_LENGTH = 126;
  private static final int EIGHT_BYTE_LENGTH = 127;

  private long toPass;
  private long toSplit;
  private int flags;
  private int mask;

  /** How much of the frame follows the fragment that is being read. */
  long toCome() {
    return toSplit;
  }

  @Override
  protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
    if (toPass == 0 && toSplit == 0) {
      begin(in);
    }
    if (toPass > 0) {
      int count = (int) Math.min(toPass, in.readableBytes());
      toPass -= count;
      out.add(in.readRetainedSlice(count));
    } else if (toSplit > 0 && in.isReadable()) {
      out.add(fragment(context, in));
    }
  }

  private void begin(ByteBuf in) {
    int at = in.readerIndex();
    int second = in.readableBytes() < 2 ? 0 : in.getUnsignedByte(at + 1);
    int code = second & ~MASKED;
    int lengthBytes = code == EIGHT_BYTE_LENGTH ? 8 : code == TWO_BYTE_LENGTH ? 2 : 0;
    int header = 2 + lengthBytes + ((second & MASKED) == 0 ? 0 : 4);
    if (in.readableBytes() < header) {
      return;
    }
    long length =
        lengthBytes == 8
            ? in.getLong(at + 2)
            : lengthBytes == 2 ? in.getUnsignedShort(at + 2) : code;
    flags = in.getUnsignedByte(at);
    if (length < 0 || length > HubReader.MOST_BYTES) {
      toPass = Long.MAX_VALUE;
    } else if (length <= ImageBudget.SMALL || (second & MASKED) == 0 || (flags & CONTROL) != 0) {
      toPass = header + length;
    } else {
      mask = in.skipBytes(header - 4).readInt();
      toSplit = length;
    }
  }

  private ByteBuf fragment(ChannelHandlerContext context, ByteBuf in) {
    int count = (int) Math.min(toSplit, Math.min(in.readableBytes(), 0xffff));
    toSplit -= count;
    ByteBuf fragment = context.alloc().buffer(8 + count);
    fragment.writeByte(toSplit == 0 ? flags : flags & ~FINAL);
    if (count < TWO_BYTE_LENGTH) {
      fragment.writeByte(MASKED | count);
    } else {
      fragment.writeByte(MASKED | TWO_BYTE_LENGTH).writeShort(count);
    }
    fragment.writeInt(mask).writeBytes(in, count);
    // The next is a continuation, and its mask goes on where this one stops.
    flags &= FINAL;
    mask = Integer.rotateLeft(mask, 8 * (count % 4));
    return fragment;
  }
}
