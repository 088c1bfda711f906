package dev.footlight.testing;

import dev.footlight.scheduler.UiScheduler;
import java.util.List;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * Injects a {@link SynchronousScheduler}, a {@link TestScheduler} or a {@link FakeRoomService} into
 * a test, its set-up or its constructor, and fails the test if it leaves an unhandled error.
 *
 * <p>One test has one scheduler, of the kind first asked for. A plain {@link UiScheduler} or a fake
 * asked for before that gets the synchronous kind, or the seeded one under {@link Interleaved}.
 */
public final class SchedulerExtension implements ParameterResolver, AfterEachCallback {
  private static final ExtensionContext.Namespace NAMESPACE =
      ExtensionContext.Namespace.create(SchedulerExtension.class);

  /** What one test was given. */
  private static final class Given {
    @Nullable VirtualScheduler scheduler;
    @Nullable FakeRoomService rooms;
  }

  /** For {@code @ExtendWith}. */
  public SchedulerExtension() {}

  @Override
  public ExtensionContextScope getTestInstantiationExtensionContextScope(ExtensionContext root) {
    return ExtensionContextScope.TEST_METHOD;
  }

  @Override
  public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
    return Set.of(
            UiScheduler.class,
            SynchronousScheduler.class,
            TestScheduler.class,
            FakeRoomService.class)
        .contains(parameter.getParameter().getType());
  }

  @Override
  public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
    Given given = given(context);
    Class<?> wanted = parameter.getParameter().getType();
    if (given.scheduler == null) {
      OptionalLong seed = Interleavings.seedOf(context);
      boolean stepped =
          List.of(parameter.getDeclaringExecutable().getParameterTypes())
              .contains(TestScheduler.class);
      given.scheduler =
          seed.isPresent()
              ? TestScheduler.seeded(seed.getAsLong())
              : stepped ? new TestScheduler() : new SynchronousScheduler();
    }
    if (wanted == FakeRoomService.class) {
      if (given.rooms == null) {
        given.rooms = new FakeRoomService(given.scheduler, "me");
      }
      return given.rooms;
    }
    if (!wanted.isInstance(given.scheduler)) {
      throw new ParameterResolutionException(
          "This test already has a "
              + given.scheduler.getClass().getSimpleName()
              + ". Ask for one kind of scheduler in the constructor, the set-up and the test.");
    }
    return given.scheduler;
  }

  @Override
  public void afterEach(ExtensionContext context) {
    VirtualScheduler scheduler = given(context).scheduler;
    if (scheduler == null) {
      return;
    }
    List<Throwable> errors;
    try (scheduler) {
      scheduler.settle();
      errors = scheduler.takeErrors();
    }
    if (!errors.isEmpty()) {
      AssertionError failure =
          new AssertionError("The test left an unhandled error: " + errors.get(0), errors.get(0));
      errors.stream().skip(1).forEach(failure::addSuppressed);
      throw Interleavings.withSeed(context, failure);
    }
  }

  private static Given given(ExtensionContext context) {
    if (context.getTestMethod().isEmpty()) {
      throw new ParameterResolutionException(
          "A scheduler belongs to one test: ask for it in the test, @BeforeEach, or a per-test"
              + " constructor.");
    }
    return context
        .getStore(NAMESPACE)
        .computeIfAbsent(context.getUniqueId(), id -> new Given(), Given.class);
  }
}
