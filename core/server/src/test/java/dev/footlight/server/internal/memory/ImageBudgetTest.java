package dev.footlight.server.internal.memory;

import static java.util.concurrent.TimeUnit.SECONDS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import dev.footlight.model.internal.Failures;
import dev.footlight.server.support.Samples;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.embedded.EmbeddedChannel;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class ImageBudgetTest {
  private static final long MB = 1 << 20;

  private final EmbeddedChannel clock = new EmbeddedChannel();
  // 128 MB for work, of which large work may take 120.
  private final ImageBudget budget = new ImageBudget(clock.eventLoop(), 256 * MB);

  private Claim holding(long megabytes) {
    var claim = budget.open();
    assertThat(claim.take(megabytes * MB)).isCompleted();
    return claim;
  }

  private static String refusal(CompletableFuture<?> taken) {
    assertThat(taken).isDone();
    return Failures.describe(catchThrowable(taken::join));
  }

  @Test
  void workWaitsItsTurn_oldestFirst() {
    var first = holding(100);
    var second = budget.open().take(70 * MB);
    var third = budget.open().take(70 * MB);

    first.close();
    var late = budget.open().take(70 * MB);
    clock.runPendingTasks();

    assertThat(second).isCompleted();
    assertThat(List.of(third, late)).noneMatch(CompletableFuture::isDone);
    assertThat(budget.used()).isEqualTo(70 * MB);
  }

  @Test
  void workThatWaitsTooLongIsRefused_andThatIsTrouble() {
    holding(100);
    var taken = budget.open().take(70 * MB);
    assertThat(budget.trouble()).isEmpty();

    clock.advanceTimeBy(10, SECONDS);
    clock.runPendingTasks();

    assertThat(refusal(taken)).endsWith("Try again later.");
    assertThat(budget.trouble()).isPresent();
  }

  @Test
  void modestWorkGoesOn_whileLargeWorkHasAllItMay() {
    holding(120);

    assertThat(budget.open().take(5 * MB)).isNotDone();
    assertThat(budget.open().take(2 * MB)).isCompleted();
  }

  @Test
  void whatCanNeverFitIsRefusedForGood() {
    assertThat(refusal(holding(30).take(100 * MB)))
        .contains("131 MB", "120")
        .doesNotContain("later");
    assertThat(budget.trouble()).isEmpty();
  }

  @Test
  void ofTwoThatWaitForEachOther_theYoungerIsRefusedAtOnce() {
    var older = holding(50);
    var younger = holding(50);
    var first = older.take(40 * MB);
    var second = younger.until(() -> younger.take(40 * MB));

    clock.runPendingTasks();

    assertThat(refusal(second)).endsWith("Try again later.");
    assertThat(first).isCompleted();
  }

  @Test
  void aClaimThatIsClosedStopsWaiting() {
    var first = holding(100);
    var second = budget.open();
    var taken = second.take(70 * MB);

    second.close();
    first.close();
    clock.runPendingTasks();

    assertThat(taken).isCompletedExceptionally();
    assertThat(budget.used()).isZero();
  }

  @Test
  void aLargeBufferCountsOnce_untilItsLastReaderHasIt() {
    var bytes = Samples.heavy(3 << 20, 1);
    var buffer = Outgoing.of(budget, out -> out.write(bytes));
    var shared = buffer.retainedDuplicate();

    buffer.release();
    assertThat(budget.used()).isEqualTo(3 * MB);
    assertThat(Arrays.equals(ByteBufUtil.getBytes(shared), bytes)).isTrue();

    shared.release();
    assertThat(budget.used()).isZero();
  }
}
