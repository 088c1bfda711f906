package dev.footlight.client;

import dev.footlight.model.Dataset;
import dev.footlight.model.Frame;
import dev.footlight.model.RoomException;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.FrameValues;
import dev.footlight.protocol.internal.SuspectValues;
import java.util.Map;
import java.util.concurrent.Executor;
import org.jspecify.annotations.Nullable;

/** A dataset that this client shares, and its answers to viewers' requests. */
final class SharedDataset {
  final Dataset dataset;
  private final @Nullable Check check;

  SharedDataset(Dataset dataset, @Nullable SuspectFinder finder, Executor executor) {
    this.dataset = dataset;
    check = finder == null ? null : new Check(dataset, finder, executor);
  }

  /** The options of {@code Share}. */
  Map<String, Object> offer(boolean resume) {
    return Map.of("source", dataset.source(), "suspects", check != null, "resume", resume);
  }

  /**
   * The check waits for the first frame, or the first request, so that it never delays the opening.
   */
  void frameShown() {
    if (check != null) {
      check.start();
    }
  }

  void stop() {
    if (check != null) {
      check.cancel();
    }
  }

  /** It may block. */
  Map<String, Object> answer(Fields request) {
    String kind = request.text("kind");
    if (check != null && kind.equals(SuspectValues.REQUEST)) {
      return SuspectValues.write(
          check.page(request.index("after", 0), request.index("limit", 100)));
    }
    if (kind.isEmpty() && request.has("name")) {
      return Map.of(
          "index",
          dataset
              .find(request.text("name"))
              .orElseThrow(() -> RoomException.refused("No frame has that name.")));
    }
    if (kind.isEmpty() && request.has("index")) {
      return Map.of("frame", FrameValues.write(frame(request.index("index", 0))));
    }
    throw RoomException.refused("The presenter's program does not know that request.");
  }

  private Frame frame(int index) {
    if (index >= dataset.size()) {
      throw RoomException.refused(
          "Frame " + index + " is not available: the dataset has " + dataset.size() + " frames.");
    }
    return DatasetPresenter.frameOf(dataset, index);
  }
}
