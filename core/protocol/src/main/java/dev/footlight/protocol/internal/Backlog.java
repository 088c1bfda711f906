package dev.footlight.protocol.internal;

import java.nio.ByteBuffer;

/** Bytes that have arrived and not been used yet. It holds no memory while it is empty. */
final class Backlog {
  private static final byte[] NOTHING = {};

  byte[] bytes = NOTHING;
  int start;
  private int end;

  int size() {
    return end - start;
  }

  byte at(int offset) {
    return bytes[start + offset];
  }

  void add(ByteBuffer more) {
    int size = size();
    int count = more.remaining();
    if (count > bytes.length - end) {
      byte[] larger = new byte[Math.max(size + count, size * 2)];
      System.arraycopy(bytes, start, larger, 0, size);
      bytes = larger;
      start = 0;
      end = size;
    }
    more.get(bytes, end, count);
    end += count;
  }

  void skip(int count) {
    start += count;
    if (start == end) {
      bytes = NOTHING;
      start = 0;
      end = 0;
    }
  }
}
