package dev.footlight.cli.internal;

/** Opens the window. The desktop module supplies it, since nothing here may know JavaFX. */
public interface Windows {
  boolean hasDisplay();

  /** Starts the toolkit in the background, while the server starts and the dataset loads. */
  void prepare();

  /** Returns when the window has closed. Throws if the link leads nowhere. */
  void open(Launch launch) throws Exception;
}
