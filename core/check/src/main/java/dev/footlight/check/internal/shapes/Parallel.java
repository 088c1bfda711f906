package dev.footlight.check.internal.shapes;

import java.util.List;
import java.util.function.IntFunction;

/** Runs independent tasks. Results come in the tasks' order, so threads cannot change a sum. */
public interface Parallel {
  <T> List<T> map(int count, IntFunction<T> task);

  /** For a long task to call now and then. */
  void checkCancelled();
}
