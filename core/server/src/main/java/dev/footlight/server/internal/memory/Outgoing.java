package dev.footlight.server.internal.memory;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufAllocator;
import io.netty.buffer.CompositeByteBuf;
import io.netty.buffer.Unpooled;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.jspecify.annotations.Nullable;

/**
 * Collects bytes to send, off the heap. A large buffer counts until its last reader releases it.
 */
public final class Outgoing extends OutputStream {
  /** What writes the bytes. */
  public interface Content {
    void writeTo(OutputStream out) throws IOException;
  }

  private static final class Counted extends CompositeByteBuf {
    private final Claim claim;

    Counted(ImageBudget budget) {
      super(ByteBufAllocator.DEFAULT, true, Integer.MAX_VALUE);
      claim = budget.open();
    }

    Counted with(ByteBuf part) {
      claim.add(part.capacity());
      addComponent(true, part);
      return this;
    }

    @Override
    protected void deallocate() {
      super.deallocate();
      claim.close();
    }
  }

  private final ImageBudget budget;
  private @Nullable Counted full;
  private ByteBuf block = ByteBufAllocator.DEFAULT.directBuffer(256, ImageBudget.SMALL);

  private Outgoing(ImageBudget budget) {
    this.budget = budget;
  }

  /** The caller owns the result. */
  public static ByteBuf of(ImageBudget budget, Content content) {
    Outgoing out = new Outgoing(budget);
    try {
      content.writeTo(out);
      return out.all();
    } catch (IOException e) {
      out.all().release();
      throw new UncheckedIOException(e);
    } catch (RuntimeException | OutOfMemoryError e) {
      out.all().release();
      throw e;
    }
  }

  /** The bytes as they are, with no copy. */
  public static ByteBuf wrap(ImageBudget budget, byte[] bytes) {
    ByteBuf wrapped = Unpooled.wrappedBuffer(bytes);
    return bytes.length <= ImageBudget.SMALL ? wrapped : new Counted(budget).with(wrapped);
  }

  @Override
  public void write(int next) {
    makeRoom();
    block.writeByte(next);
  }

  @Override
  public void write(byte[] bytes, int from, int length) {
    int done = 0;
    while (done < length) {
      makeRoom();
      int count = Math.min(length - done, block.maxWritableBytes());
      block.writeBytes(bytes, from + done, count);
      done += count;
    }
  }

  /** Further blocks are not from the pool, which would keep their memory. */
  private void makeRoom() {
    if (block.maxWritableBytes() == 0) {
      ByteBuf next = Unpooled.directBuffer(ImageBudget.SMALL, ImageBudget.SMALL);
      full = (full == null ? new Counted(budget) : full).with(block);
      block = next;
    }
  }

  private ByteBuf all() {
    return full == null ? block : full.with(block);
  }
}
