package dev.footlight.dataset.internal.deeplabcut;

import dev.footlight.dataset.internal.edit.Decimals;
import dev.footlight.dataset.internal.edit.Edits;
import dev.footlight.dataset.internal.edit.RawText;
import dev.footlight.dataset.internal.edit.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Where the cells of one line of a CSV file are, inside their quotes and spaces. */
final class CsvRow {
  private final RawText text;
  private final char delimiter;
  private final Span line;
  private final List<Span> cells = new ArrayList<>();
  private final NavigableMap<Integer, String> added = new TreeMap<>();
  private final Edits edits;

  CsvRow(RawText text, int number, char delimiter, Edits edits) {
    this.text = text;
    this.delimiter = delimiter;
    this.edits = edits;
    line = text.line(number);
    int start = (int) line.start();
    boolean quoted = false;
    for (int at = start; at <= line.end(); at++) {
      char c = at < line.end() ? text.all().charAt(at) : delimiter;
      quoted ^= c == '"';
      if (c == delimiter && !quoted) {
        cells.add(trimmed(start, at));
        start = at + 1;
      }
    }
  }

  private Span trimmed(int from, int to) {
    String cell = text.at(new Span(from, to));
    int start = to - cell.stripLeading().length();
    int end = start + cell.strip().length();
    return cell.strip().length() > 1 && cell.strip().startsWith("\"")
        ? new Span(start + 1L, end - 1L)
        : new Span(start, end);
  }

  /** NaN empties the cell. */
  void set(int column, double value) {
    String old = column < cells.size() ? text.at(cells.get(column)) : "";
    String number = Double.isNaN(value) ? "" : Decimals.pixels(value, old);
    set(column, delimiter != ',' && text.hasDecimalComma() ? number.replace('.', ',') : number);
  }

  /** A column of true and false says hidden by false. */
  void setFlag(int column, int flag) {
    String old = column < cells.size() ? text.at(cells.get(column)) : "";
    if (old.equalsIgnoreCase("true") || old.equalsIgnoreCase("false")) {
      set(column, flag == 2 ? "True" : "False");
    } else {
      set(column, flag);
    }
  }

  private void set(int column, String cell) {
    if (column < cells.size()) {
      edits.replace(text, cells.get(column), cell);
    } else {
      added.put(column, cell);
    }
  }

  /** A short row gains the cells that it lacks. */
  void finish() {
    String more =
        IntStream.rangeClosed(cells.size(), added.isEmpty() ? 0 : added.lastKey())
            .mapToObj(column -> delimiter + added.getOrDefault(column, ""))
            .collect(Collectors.joining());
    edits.replace(text, Span.at(line.end()), more);
  }
}
