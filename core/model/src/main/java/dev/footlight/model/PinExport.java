package dev.footlight.model;

import java.util.List;

/** The forms in which a room's pins leave Footlight: one row a pin, the same columns in each. */
public enum PinExport {
  /** For spreadsheets. Text that one would run as a formula gets an apostrophe in front. */
  CSV,
  /** An array of objects. Absent values are left out, and replies are objects too. */
  JSON,
  /** A table, with users' text escaped. */
  MARKDOWN;

  /** The pins in this form. */
  public String write(List<PinThread> pins) {
    return switch (this) {
      case CSV -> PinTable.csv(pins);
      case JSON -> PinTable.json(pins);
      case MARKDOWN -> PinTable.markdown(pins);
    };
  }
}
