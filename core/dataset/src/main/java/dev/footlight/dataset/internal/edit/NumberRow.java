package dev.footlight.dataset.internal.edit;

import dev.footlight.dataset.internal.text.Text;
import java.util.List;

/** A line of numbers, to be changed word by word. */
public final class NumberRow {
  private final Edits edits;
  private final RawText text;
  private final Text.Line line;
  private final List<Span> words;

  public NumberRow(Edits edits, RawText text, Text.Line line, List<String> words) {
    this.edits = edits;
    this.text = text;
    this.line = line;
    this.words = text.words(line.number(), words);
  }

  public void pixels(int word, double value) {
    set(word, Decimals.pixels(value, text.at(words.get(word))));
  }

  public void fraction(int word, double pixels, int side) {
    set(word, Decimals.fraction(pixels, side, text.at(words.get(word))));
  }

  private void set(int word, String number) {
    edits.replace(text, words.get(word), text.withDecimalMark(number, line));
  }
}
