package dev.footlight.dataset.internal.edit;

/** The characters from {@code start} to just before {@code end}. */
public record Span(long start, long end) {
  public static Span at(long place) {
    return new Span(place, place);
  }
}
