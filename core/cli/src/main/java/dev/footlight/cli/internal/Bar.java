package dev.footlight.cli.internal;

import dev.footlight.scheduler.Progress;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, drawn only in a terminal, and wiped when it is closed. */
final class Bar implements Progress, AutoCloseable {
  private static final int WIDTH = 60;

  private final Terminal terminal;
  private final @Nullable ProgressBar bar;

  Bar(String task, Terminal terminal) {
    this.terminal = terminal;
    bar = terminal.isInteractive() ? start(task, terminal) : null;
  }

  private static ProgressBar start(String task, Terminal terminal) {
    return new ProgressBarBuilder()
        .setTaskName(task)
        .setInitialMax(100)
        .hideEta()
        .setStyle(ProgressBarStyle.ASCII)
        .setUpdateIntervalMillis(100)
        .setConsumer(new DelegatingProgressBarConsumer(line -> draw(line, terminal), WIDTH))
        .build();
  }

  private static void draw(String line, Terminal terminal) {
    terminal.err().append("\r").append(line).flush();
  }

  @Override
  public void report(double fraction) {
    if (bar != null) {
      bar.stepTo((long) (fraction * 100));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      draw(" ".repeat(WIDTH) + "\r", terminal);
    }
  }
}
