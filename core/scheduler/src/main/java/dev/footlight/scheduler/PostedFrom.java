package dev.footlight.scheduler;

/** Records where work was handed over, because the UI thread's own stack never says. */
final class PostedFrom extends Exception {
  private static final long serialVersionUID = 1L;

  PostedFrom() {
    super("posted from thread \"" + Thread.currentThread().getName() + "\"");
  }
}
