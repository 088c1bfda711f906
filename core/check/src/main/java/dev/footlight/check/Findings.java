package dev.footlight.check;

import dev.footlight.model.Suspect;
import java.util.List;

/**
 * What a check found.
 *
 * @param suspects worst first, and at most one for a shape
 * @param notes what could not be checked, and why
 */
public record Findings(List<Suspect> suspects, List<String> notes) {
  /** Copies the lists. */
  public Findings {
    suspects = List.copyOf(suspects);
    notes = List.copyOf(notes);
  }
}
