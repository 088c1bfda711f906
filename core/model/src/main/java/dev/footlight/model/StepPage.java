package dev.footlight.model;

import java.util.List;

/** Steps of one source, oldest first, and whether more follow them. */
public record StepPage(List<Step> steps, boolean more) {
  /** Copies the list. */
  public StepPage {
    steps = List.copyOf(steps);
  }
}
