package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.model.Shape;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Draws tracks in their videos' frames, and fills in what CVAT would between keyframes. */
final class Tracks {
  private static final int MOST_FILLED_IN = 1_000_000;

  private final SourceFile file;
  private final Drawings drawings;
  private int filledIn;

  Tracks(SourceFile file, Drawings drawings) {
    this.file = file;
    this.drawings = drawings;
  }

  /** A track's entries by frame. */
  NavigableMap<Integer, XmlElement> entries(XmlElement track) {
    NavigableMap<Integer, XmlElement> entries = new TreeMap<>();
    for (XmlElement entry : track.children()) {
      OptionalInt frame = Numbers.parseIndex(entry.get("frame"));
      if (frame.isEmpty() && !entry.name().equals("attribute")) {
        file.problem(entry.line(), "An entry of a track names no frame, so it is left out.");
      } else if (frame.isPresent() && entries.put(frame.getAsInt(), entry) != null) {
        file.problem(
            entry.line(), "A track has frame " + frame.getAsInt() + " twice; the later is taken.");
      }
    }
    return entries;
  }

  void draw(XmlElement track, NavigableMap<Integer, XmlElement> entries, Video video) {
    entries.keySet().forEach(video::sees);
    // An export that has frames between keyframes has them all, but for the deleted ones.
    boolean keyframesOnly = entries.values().stream().allMatch(entry -> entry.isSet("keyframe"));
    for (Map.Entry<Integer, XmlElement> entry : entries.entrySet()) {
      XmlElement element = entry.getValue();
      Optional<Drawing> drawing =
          Drawings.isOutside(element) ? Optional.empty() : drawings.read(file, element, track);
      drawing.ifPresent(drawn -> video.draw(entry.getKey(), element.line(), drawn));
      if (keyframesOnly && drawing.isPresent()) {
        fillIn(track, entry, entries.higherEntry(entry.getKey()), drawing.get(), video);
      }
    }
  }

  /** Up to the next keyframe; after the last, a drawing stays until the video ends. */
  private void fillIn(
      XmlElement track,
      Map.Entry<Integer, XmlElement> from,
      Map.@Nullable Entry<Integer, XmlElement> to,
      Drawing drawing,
      Video video) {
    int first = from.getKey();
    int end = to == null ? video.end() : to.getKey();
    int[] frames = video.between(first, end).limit(MOST_FILLED_IN - filledIn + 1L).toArray();
    if (filledIn + frames.length > MOST_FILLED_IN) {
      filledIn = MOST_FILLED_IN;
      file.problem(
          0,
          "Tracks are filled in for at most 1,000,000 shapes; the rest have only their keyframes.");
      return;
    }
    filledIn += frames.length;
    file.reading().count("Shapes filled in from a track's keyframes, as CVAT does", frames.length);
    Optional<Shape> target =
        to == null || frames.length == 0
            ? Optional.empty()
            : drawings.target(file, to.getValue(), track);
    for (int frame : frames) {
      double share = (frame - first) / ((double) end - first);
      video.draw(
          frame,
          from.getValue().line(),
          target.map(next -> drawing.towards(next, share)).orElseGet(drawing::staying));
    }
  }
}
