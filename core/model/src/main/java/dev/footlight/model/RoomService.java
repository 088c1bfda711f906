package dev.footlight.model;

import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScheduler;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * One member's way into a server's rooms.
 *
 * <p>Methods may be called from any thread and never block. Events are delivered, and futures
 * completed, through the {@link UiScheduler}. A future fails with a {@link RoomException}. Calls
 * take effect in the order in which they were made.
 *
 * <p>Methods may be added: test against the kit's fake, not an implementation of your own.
 */
public interface RoomService extends AutoCloseable {
  /** The name of this member. */
  String member();

  /** Whether this member is the server's host, who may delete any message. */
  boolean isHost();

  /** Delivers the state of the line: now, and when it changes. */
  Cancellable watchConnection(Consumer<ConnectionState> listener);

  /** Delivers the rooms that this member can see: now, and as they appear or get messages. */
  Cancellable watchRooms(Consumer<List<RoomSummary>> listener);

  /**
   * Follows a room, which comes into being if it is new. {@code @name} is the private room with
   * that member.
   */
  Cancellable subscribe(String room, Interest interest, RoomListener listener);

  /** Sends a message, and completes once it is stored. While the line is down it waits. */
  CompletableFuture<Message> publish(String room, Draft draft);

  /** Marks a pin as dealt with. */
  CompletableFuture<Message> resolve(String room, long seq);

  /** Opens a resolved pin again. */
  CompletableFuture<Message> reopen(String room, long seq);

  /** Deletes a message's content. Only its author and the host may. */
  CompletableFuture<Message> delete(String room, long seq);

  /** Reads part of the log. */
  CompletableFuture<Page> history(String room, Range range);

  /** Finds messages that hold every word of the query. The last word may be unfinished. */
  CompletableFuture<Page> search(String room, String query, Range range);

  /** Every pin of the room, oldest first. */
  CompletableFuture<List<PinThread>> pins(String room);

  /** One pin, or empty if that message is no pin or was deleted. */
  CompletableFuture<Optional<PinThread>> pin(String room, long seq);

  /** Tells the others that this member is typing. */
  void typing(String room);

  /** Uploads a picture for {@link Draft#withPicture}. Progress runs from 0 to 1. */
  CompletableFuture<Picture> addPicture(String room, byte[] image, DoubleConsumer progress);

  /** Reads a picture, shrunk to fit {@code size} pixels each way, or whole if that is 0. */
  CompletableFuture<byte[]> picture(String room, String id, int size);

  /** Shows a frame, and takes the stage unless this member has lost it to one who still has it. */
  CompletableFuture<FrameId> show(String room, Frame frame);

  /** Takes the stage from whoever has it. */
  CompletableFuture<Void> takeStage(String room);

  /** Frees the stage if this member has it. */
  CompletableFuture<Void> leaveStage(String room);

  /** Answers viewers' requests for the dataset's frames, from taking the stage until leaving it. */
  Cancellable share(String room, Dataset dataset);

  /** Any frame of the current dataset, a recent live frame, or one kept for a pin. */
  CompletableFuture<Frame> fetch(String room, FrameId frame);

  /** As {@link #fetch}, with no shapes and the image shrunk to fit {@code size} pixels each way. */
  CompletableFuture<Frame> thumbnail(String room, FrameId frame, int size);

  /** The index of the dataset's frame with that name, else of the first whose name holds it. */
  CompletableFuture<Integer> findFrame(String room, String source, String name);

  /**
   * A page of a shared dataset's suspects, after that many. It is not filtered by steps: see {@link
   * Review#settles}. While the presenter is still checking, it fails with {@link
   * RoomException.Reason#TRY_LATER}.
   */
  default CompletableFuture<SuspectPage> suspects(
      String room, String source, int after, int limit) {
    return noReview();
  }

  /**
   * Sends a step, and completes once it is stored. While the line is down or the server cannot take
   * it, it waits, and other calls may pass it; steps keep their order. Sending the same one again
   * is safe.
   */
  default CompletableFuture<Step> addStep(String room, Step step) {
    return noReview();
  }

  /** Moves points in one frame, as {@link #addStep}. */
  default CompletableFuture<Step> fix(String room, String source, int index, List<Move> moves) {
    return addStep(room, Step.fix(source, index, moves));
  }

  /** Marks frames as checked or not, as {@link #addStep}. */
  default CompletableFuture<Step> mark(
      String room, String source, List<Integer> indices, boolean checked) {
    return addStep(room, Step.mark(source, indices, checked));
  }

  /** Says that a suspect is right, as {@link #addStep}. */
  default CompletableFuture<Step> dismiss(String room, String source, int index, int shape) {
    return addStep(room, Step.dismiss(source, index, shape));
  }

  /**
   * A source's steps with a number above {@code after}. A server gives at most 1,000, and fewer if
   * they are large.
   */
  default CompletableFuture<StepPage> steps(String room, String source, long after, int limit) {
    return CompletableFuture.completedFuture(new StepPage(List.of(), false));
  }

  /**
   * Delivers this member's steps in that room that are not stored yet, oldest first: now, and when
   * they change. Those that an earlier run left are among them.
   */
  default Cancellable watchWaitingSteps(String room, Consumer<List<Step>> listener) {
    return () -> {};
  }

  /**
   * Has the steps and pins of one source follow their images to another, and gives the number of
   * steps added. No step is added twice. A client with a data folder does this itself for the
   * datasets that it shares.
   *
   * @param indices for each frame of {@code from}, its index in {@code to}, or -1 if it is gone
   */
  default CompletableFuture<Integer> carry(
      String room, String from, String to, List<Integer> indices) {
    return noReview();
  }

  /** Hangs up. Calls that have not finished fail. */
  @Override
  void close();

  /** For a service of someone's own that was written before there were steps. */
  private static <T> CompletableFuture<T> noReview() {
    return CompletableFuture.failedFuture(RoomException.refused("This service keeps no review."));
  }
}
