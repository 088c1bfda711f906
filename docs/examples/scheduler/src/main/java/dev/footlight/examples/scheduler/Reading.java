package dev.footlight.examples.scheduler;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.Channel;
import dev.footlight.scheduler.Job;
import dev.footlight.scheduler.UiScheduler;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;

/** Reads lines on a worker. Its fields are touched on the UI thread alone, so it has no locks. */
final class Reading {
  final List<String> lines = new ArrayList<>();
  String status = "Reading";

  Cancellable start(UiScheduler ui, Executor workers, Iterable<String> source) {
    Channel<String> toList = ui.channel(10_000, Channel.WhenFull.WAIT, lines::addAll);
    Job.Work<Integer> read =
        progress -> {
          int count = 0;
          for (String line : source) {
            progress.checkCancelled();
            toList.send(line);
            count++;
          }
          return count;
        };
    return ui.background(workers, read)
        .onSuccess(count -> status = count + " lines")
        .onFailure(error -> status = "Failed: " + error.getMessage())
        .onCancelled(() -> status = "Cancelled")
        .start();
  }
}
