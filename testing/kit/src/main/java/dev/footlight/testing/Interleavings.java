package dev.footlight.testing;

import java.util.Optional;
import java.util.OptionalLong;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.TestExecutionExceptionHandler;
import org.junit.jupiter.api.extension.TestTemplateInvocationContext;
import org.junit.jupiter.api.extension.TestTemplateInvocationContextProvider;

/** Makes the runs of an {@link Interleaved} test. */
final class Interleavings
    implements TestTemplateInvocationContextProvider, TestExecutionExceptionHandler {
  // A constructor is called before any callback of the run, so the seed travels in the run's name.
  private static final Pattern RUN_NAME = Pattern.compile("seed (\\d+)");

  @Override
  public boolean supportsTestTemplate(ExtensionContext context) {
    return annotation(context).isPresent();
  }

  @Override
  public Stream<TestTemplateInvocationContext> provideTestTemplateInvocationContexts(
      ExtensionContext context) {
    Interleaved wanted = annotation(context).orElseThrow();
    long only =
        context
            .getConfigurationParameter("footlight.seed")
            .map(Long::parseLong)
            .orElse(wanted.seed());
    return (only >= 0 ? LongStream.of(only) : LongStream.range(0, wanted.runs()))
        .mapToObj(
            seed ->
                new TestTemplateInvocationContext() {
                  @Override
                  public String getDisplayName(int invocation) {
                    return "seed " + seed;
                  }
                });
  }

  @Override
  public void handleTestExecutionException(ExtensionContext context, Throwable failure)
      throws Throwable {
    throw failure instanceof org.opentest4j.TestAbortedException
        ? failure
        : withSeed(context, new AssertionError(failure.toString(), failure));
  }

  static OptionalLong seedOf(ExtensionContext context) {
    Matcher name = RUN_NAME.matcher(context.getDisplayName());
    return annotation(context).isPresent() && name.matches()
        ? OptionalLong.of(Long.parseLong(name.group(1)))
        : OptionalLong.empty();
  }

  static AssertionError withSeed(ExtensionContext context, AssertionError failure) {
    OptionalLong seed = seedOf(context);
    return seed.isEmpty()
        ? failure
        : new AssertionError(
            "Replay with @Interleaved(seed = " + seed.getAsLong() + "). " + failure.getMessage(),
            failure.getCause());
  }

  private static Optional<Interleaved> annotation(ExtensionContext context) {
    return context.getTestMethod().map(method -> method.getAnnotation(Interleaved.class));
  }
}
