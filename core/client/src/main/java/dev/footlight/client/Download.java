package dev.footlight.client;

import static java.util.concurrent.TimeUnit.SECONDS;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.TimeSource;
import java.net.http.HttpResponse;
import java.net.http.HttpTimeoutException;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Flow;
import org.jspecify.annotations.Nullable;

/**
 * A response's body, given up if it falls silent. A request's own time limit ends with the headers.
 */
final class Download implements HttpResponse.BodySubscriber<byte[]> {
  private static final int SILENT_SECONDS = 15;

  private final HttpResponse.BodySubscriber<byte[]> bytes =
      HttpResponse.BodySubscribers.ofByteArray();
  private final CompletableFuture<byte[]> body = new CompletableFuture<>();
  private volatile long heardAt = System.nanoTime();
  private volatile Cancellable timer = () -> {};

  @Override
  public CompletionStage<byte[]> getBody() {
    return body;
  }

  @Override
  public void onSubscribe(Flow.Subscription subscription) {
    check(subscription);
    var unused = bytes.getBody().whenComplete(this::ended);
    bytes.onSubscribe(subscription);
  }

  @Override
  public void onNext(List<ByteBuffer> more) {
    heardAt = System.nanoTime();
    bytes.onNext(more);
  }

  @Override
  public void onError(Throwable error) {
    bytes.onError(error);
  }

  @Override
  public void onComplete() {
    bytes.onComplete();
  }

  private void ended(byte[] all, @Nullable Throwable error) {
    timer.cancel();
    if (error == null) {
      body.complete(all);
    } else {
      body.completeExceptionally(error);
    }
  }

  private void check(Flow.Subscription subscription) {
    long left = heardAt + SECONDS.toNanos(SILENT_SECONDS) - System.nanoTime();
    if (left <= 0) {
      body.completeExceptionally(new HttpTimeoutException("The line fell silent."));
      subscription.cancel();
    } else if (!body.isDone()) {
      timer = TimeSource.system().wakeAfter(Duration.ofNanos(left), () -> check(subscription));
    }
  }
}
