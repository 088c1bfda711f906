package dev.footlight.dataset.internal.edit;

import static java.util.Objects.requireNonNull;

import dev.footlight.dataset.internal.files.Stamp;
import dev.footlight.dataset.internal.text.Text;
import java.io.IOException;
import java.io.Reader;
import java.nio.CharBuffer;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The files that one save reads, each read once, with the versions that they then had. */
public final class Texts {
  private record Key(Path file, Object what) {}

  private final Map<Key, Object> read = new HashMap<>();
  private final Map<Path, Stamp> stamps = new HashMap<>();

  RawText whole(Path file) throws IOException {
    return once(file, RawText.class, () -> new RawText(file, 0, Text.readRaw(file, () -> {})));
  }

  RawText part(Path file, Span part) throws IOException {
    readParts(file, List.of(part));
    return (RawText) requireNonNull(read.get(new Key(file, part)));
  }

  /** Reads these parts, which do not overlap, in one pass. */
  public void readParts(Path file, Collection<Span> parts) throws IOException {
    List<Span> unread =
        parts.stream()
            .distinct()
            .filter(part -> !read.containsKey(new Key(file, part)))
            .sorted(Comparator.comparing(Span::start))
            .toList();
    if (unread.isEmpty()) {
      return;
    }
    stamps.computeIfAbsent(file, Stamp::of);
    try (Reader in = Text.open(file, () -> {})) {
      long at = 0;
      for (Span part : unread) {
        CharBuffer text = CharBuffer.allocate(Math.toIntExact(part.end() - part.start()));
        int more = in.skip(part.start() - at) == part.start() - at ? 0 : -1;
        while (more >= 0 && text.hasRemaining()) {
          more = in.read(text);
        }
        read.put(new Key(file, part), new RawText(file, part.start(), text.flip().toString()));
        at = part.end();
      }
    }
  }

  <T> T once(Path file, Class<T> type, Edits.Loader<T> loader) throws IOException {
    Key key = new Key(file, type);
    if (!read.containsKey(key)) {
      stamps.computeIfAbsent(file, Stamp::of);
      read.put(key, loader.load());
    }
    return type.cast(requireNonNull(read.get(key)));
  }

  /** Says which version of a file the points came from, before its text is read. */
  public void expect(Path file, Stamp stamp) {
    stamps.putIfAbsent(file, stamp);
  }

  /** Whether the file is no longer as it was read. */
  public boolean hasChanged(Path file) {
    return !Stamp.of(file).equals(stamps.get(file));
  }
}
