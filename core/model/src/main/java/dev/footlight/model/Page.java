package dev.footlight.model;

import java.util.List;

/** Messages, oldest first, and whether more lie beyond them in the direction asked for. */
public record Page(List<Message> messages, boolean more) {
  /** Copies the list. */
  public Page {
    messages = List.copyOf(messages);
  }
}
