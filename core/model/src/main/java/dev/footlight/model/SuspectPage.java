package dev.footlight.model;

import java.util.List;

/**
 * Suspects, worst first, and whether more follow them.
 *
 * @param notes what could not be checked, and why; the same on every page
 */
public record SuspectPage(List<Suspect> suspects, boolean more, List<String> notes) {
  /** Copies the lists. */
  public SuspectPage {
    suspects = List.copyOf(suspects);
    notes = List.copyOf(notes);
  }

  /** A page with no notes. */
  public SuspectPage(List<Suspect> suspects, boolean more) {
    this(suspects, more, List.of());
  }
}
