package dev.footlight.dataset.internal.files;

/** Whose a file of labels, or a folder, is. Later constants weigh more against a folder. */
public enum Owner {
  NOBODY,
  /** Labels of another format, of which the dataset may be a conversion. */
  OTHER_FORMAT,
  /** Another split, video or dataset. */
  OTHER_DATASET;

  Owner or(Owner other) {
    return compareTo(other) >= 0 ? this : other;
  }
}
