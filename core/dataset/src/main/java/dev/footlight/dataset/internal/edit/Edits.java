package dev.footlight.dataset.internal.edit;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** What an {@link Editor} makes of one change. */
public final class Edits {
  /** Reads something that several changes need. */
  public interface Loader<T> {
    T load() throws IOException;
  }

  private final Texts texts;
  private final List<Splice> splices = new ArrayList<>();
  private final List<Twin> twins = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Set<Path> stale = new LinkedHashSet<>();

  public Edits(Texts texts) {
    this.texts = texts;
  }

  public RawText text(Path file) throws IOException {
    return texts.whole(file);
  }

  /** The part that {@link Editor#partFor} named. */
  public RawText text(Path file, Span part) throws IOException {
    return texts.part(file, part);
  }

  /** What {@code loader} reads from the file, once for the whole save. */
  public <T> T once(Path file, Class<T> type, Loader<T> loader) throws IOException {
    return texts.once(file, type, loader);
  }

  /** The span counts from the start of {@code text}. */
  public void replace(RawText text, Span span, String with) {
    if (!text.at(span).equals(with)) {
      Span inFile = new Span(text.offset + span.start(), text.offset + span.end());
      splices.add(new Splice.OfText(text.file, inFile, with));
    }
  }

  /** Writes a number of pixels in the style of the one that is there. */
  public void number(RawText text, Span span, double pixels) {
    replace(text, span, Decimals.pixels(pixels, text.at(span)));
  }

  public void overwrite(Path file, long at, ByteBuffer bytes) {
    splices.add(new Splice.OfBytes(file, new Span(at, at + bytes.remaining()), bytes));
  }

  public void note(String note) {
    notes.add(note);
  }

  /** Names a cache that would keep training on the old points, if it exists. */
  public void makesStale(Path cache) {
    stale.add(cache);
  }

  /** Has that file read back too. */
  public void alsoIn(Twin twin) {
    twins.add(twin);
  }

  public List<Twin> twins() {
    return twins;
  }

  public List<Splice> splices() {
    return splices;
  }

  public Set<String> notes() {
    return notes;
  }

  public Set<Path> stale() {
    return stale;
  }
}
