package dev.footlight.server.support;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.footlight.model.Link;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.net.URI;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.locks.LockSupport;

/** A line to a port on loopback that can be cut, slowed or made to swallow what it is given. */
public final class FaultyProxy implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final Set<Socket> sockets = ConcurrentHashMap.newKeySet();
  private final Set<Socket> silent = ConcurrentHashMap.newKeySet();
  private final ExecutorService threads = Executors.newCachedThreadPool();
  public final AtomicLong swallowed = new AtomicLong();

  /** Words from the server, and others as long to say instead, as a newer server might. */
  public final Map<String, String> rewords = new ConcurrentHashMap<>();

  public volatile int target;
  public volatile boolean refuses;
  public volatile boolean swallowsUp;
  public volatile boolean swallowsDown;
  public volatile long delayNanos;

  /** A connection that has brought this many bytes down falls silent for good, and stays open. */
  public volatile long stallsAfter = Long.MAX_VALUE;

  public final AtomicLong stalled = new AtomicLong();

  public volatile long bytesPerSecond = Long.MAX_VALUE;

  public FaultyProxy(Link to) throws IOException {
    target = to.server().getPort();
    threads.execute(this::accept);
  }

  public Link invite() {
    return Link.invite(
        URI.create("http://127.0.0.1:" + listener.getLocalPort()), ServerTest.INVITE);
  }

  /** Ends every connection. New ones work as they should. */
  public void cut() {
    List.copyOf(sockets).forEach(this::close);
    swallowsUp = false;
    swallowsDown = false;
    delayNanos = 0;
  }

  private void accept() {
    while (!listener.isClosed()) {
      try {
        var near = listener.accept();
        threads.execute(() -> connect(near));
      } catch (IOException | RejectedExecutionException closed) {
        return;
      }
    }
  }

  private void connect(Socket near) {
    sockets.add(near);
    try {
      if (refuses) {
        throw new IOException();
      }
      var far = new Socket(InetAddress.getLoopbackAddress(), target);
      sockets.add(far);
      threads.execute(() -> pump(near, far, true));
      pump(far, near, false);
    } catch (IOException | RejectedExecutionException down) {
      close(near);
    }
  }

  private void pump(Socket from, Socket to, boolean up) {
    var buffer = new byte[8192];
    long due = System.nanoTime();
    long carried = 0;
    try {
      to.setTcpNoDelay(true);
      for (int size; (size = from.getInputStream().read(buffer)) > 0; ) {
        carried += size;
        if (!up && carried > stallsAfter) {
          stall(from, to);
          return;
        }
        if (up ? swallowsUp : swallowsDown) {
          swallowed.addAndGet(size);
          continue;
        }
        due =
            Math.max(due, System.nanoTime() - 2_000_000)
                + delayNanos
                + size * 1_000_000_000L / bytesPerSecond;
        LockSupport.parkNanos(due - System.nanoTime());
        to.getOutputStream().write(up ? buffer : reworded(buffer), 0, size);
      }
    } catch (IOException cut) {
      // One side has gone.
    }
    // A black hole swallows the hang-up too.
    if (!(up ? swallowsUp : swallowsDown)) {
      close(from);
      close(to);
    }
  }

  private byte[] reworded(byte[] bytes) {
    for (var word : rewords.entrySet()) {
      bytes =
          new String(bytes, ISO_8859_1)
              .replace(word.getKey(), word.getValue())
              .getBytes(ISO_8859_1);
    }
    return bytes;
  }

  /** Not even a cut reaches them now. */
  private void stall(Socket from, Socket to) {
    silent.addAll(List.of(from, to));
    sockets.removeAll(List.of(from, to));
    stalled.incrementAndGet();
  }

  private void close(Socket socket) {
    sockets.remove(socket);
    try {
      socket.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  public void close() throws IOException {
    listener.close();
    silent.forEach(this::close);
    cut();
    threads.shutdownNow();
  }
}
