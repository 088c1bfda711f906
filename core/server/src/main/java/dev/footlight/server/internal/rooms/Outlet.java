package dev.footlight.server.internal.rooms;

import io.netty.buffer.ByteBuf;

/** The sending side of a connection. It calls {@link Subscription#resume} when it can take more. */
public interface Outlet {
  boolean isWritable();

  /** Whether earlier frames have got far enough that another would not queue behind them. */
  boolean isReadyForFrame();

  /** Takes ownership of the bytes. */
  void write(ByteBuf bytes);

  default void writeFrame(ByteBuf bytes) {
    write(bytes);
  }
}
