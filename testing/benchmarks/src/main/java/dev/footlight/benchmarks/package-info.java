/** Benchmarks beside peers. {@code testing/bench NAME} runs one. */
@NullMarked
package dev.footlight.benchmarks;

import org.jspecify.annotations.NullMarked;
