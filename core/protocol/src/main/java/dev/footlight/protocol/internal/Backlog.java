package dev.footlight.protocol.internal;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Bytes that have arrived and not been used yet. It holds no memory while it is empty. */
public final class Backlog {
  private static final byte[] NOTHING = {};

  byte[] bytes = NOTHING;
  int start;
  private int end;
  private boolean reserved;

  public int size() {
    return end - start;
  }

  byte at(int offset) {
    return bytes[start + offset];
  }

  public void add(ByteBuffer more) {
    int count = more.remaining();
    if (count > bytes.length - end) {
      moveTo(Math.max(size() + count, reserved ? 0 : size() * 2));
    }
    more.get(bytes, end, count);
    end += count;
  }

  /** Makes room for that many bytes in all. From then on it grows no more than it must. */
  public void reserve(int capacity) {
    moveTo(Math.max(capacity, size()));
    reserved = true;
  }

  /** All that it has, which it then forgets. */
  public byte[] takeAll() {
    byte[] all = size() == bytes.length ? bytes : Arrays.copyOfRange(bytes, start, end);
    skip(size());
    return all;
  }

  private void moveTo(int capacity) {
    byte[] moved = new byte[capacity];
    System.arraycopy(bytes, start, moved, 0, size());
    bytes = moved;
    end = size();
    start = 0;
  }

  void skip(int count) {
    start += count;
    if (start == end) {
      bytes = NOTHING;
      start = 0;
      end = 0;
      reserved = false;
    } else if (reserved && size() < bytes.length / 2) {
      moveTo(size());
      reserved = false;
    }
  }
}
