package dev.footlight.dataset.internal.cvat;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.dataset.internal.files.FilePaths;
import dev.footlight.dataset.internal.files.Wanted;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.stream.Stream;

/** Reads one CVAT file. */
final class CvatFile {
  private final SourceFile file;
  private final Drawings drawings = new Drawings();
  private final Tracks tracks;
  private final List<Video> videos = new ArrayList<>();
  private final List<Sample> samples = new ArrayList<>();
  private final List<List<Drawing>> drawn = new ArrayList<>();

  // A video's frame numbers, by the index of their samples.
  private final Map<Integer, Integer> numbers = new HashMap<>();

  CvatFile(SourceFile file) {
    this.file = file;
    tracks = new Tracks(file, drawings);
  }

  List<Sample> read() {
    XmlElement.read(file, Set.of("meta", "label", "image", "track"), this::readElement);
    if (samples.isEmpty()) {
      int frames = 0;
      for (Video video : videos) {
        video.complete(file, frames);
        frames += video.frames.size();
      }
    }
    videos.forEach(this::addFrames);
    Groups groups = new Groups(drawn);
    for (int i = 0; i < samples.size(); i++) {
      samples
          .get(i)
          .shapes(groups.shapes(drawn.get(i)))
          .editedBy(new CvatEditor(drawn.get(i), groups, numbers.getOrDefault(i, -1)));
    }
    return samples;
  }

  private void readElement(XmlElement element) {
    switch (element.name()) {
      case "meta" -> readMeta(element);
      case "label" -> drawings.addLabel(element);
      case "image" -> readImage(element);
      default -> readTrack(element);
    }
  }

  private void readMeta(XmlElement meta) {
    meta.below("label").forEach(drawings::addLabel);
    boolean project = !meta.all("project").isEmpty();
    List<XmlElement> tasks = Stream.concat(meta.below("task"), meta.all("job").stream()).toList();
    for (XmlElement task : tasks.isEmpty() ? List.of(meta) : tasks) {
      Video video = new Video(task, project);
      if (video.width == 0) {
        meta.all("original_size").forEach(video::setSize);
      }
      if (!videos.isEmpty()) {
        video.follow(videos.get(videos.size() - 1));
      }
      videos.add(video);
    }
  }

  private void readImage(XmlElement image) {
    SourceFile frame = file.forFrame(samples.size());
    drawn.add(
        image.children().stream()
            .flatMap(drawing -> drawings.read(frame, drawing, drawing).stream())
            .toList());
    samples.add(
        sample(image.line(), image.get("subset"), image.get("name"))
            .statedSize(image.size("width"), image.size("height")));
  }

  private void readTrack(XmlElement track) {
    NavigableMap<Integer, XmlElement> entries = tracks.entries(track);
    if (entries.isEmpty()) {
      return;
    }
    if (videos.isEmpty()) {
      videos.add(new Video(track, false));
    }
    Video video =
        videos.stream()
            .filter(one -> !one.id.isEmpty() && one.id.equals(track.get("task_id")))
            .findFirst()
            .or(() -> videos.stream().filter(one -> one.has(entries.firstKey())).findFirst())
            .orElse(videos.get(0));
    if (!track.get("subset").isEmpty()) {
      video.subset = track.get("subset");
    }
    tracks.draw(track, entries, video);
  }

  private void addFrames(Video video) {
    boolean clashes =
        videos.stream()
            .filter(other -> !other.equals(video) && other.subset.equals(video.subset))
            .anyMatch(other -> !Collections.disjoint(other.frames.keySet(), video.frames.keySet()));
    String folder = clashes ? FilePaths.join(video.subset, video.name) : video.subset;
    for (Map.Entry<Integer, Video.Frame> frame : video.frames.entrySet()) {
      numbers.put(samples.size(), frame.getKey());
      String name = String.format(Locale.ROOT, "frame_%06d", frame.getKey());
      samples.add(
          sample(frame.getValue().line(), folder, name).statedSize(video.width, video.height));
      drawn.add(frame.getValue().drawings());
    }
  }

  /** A project's export has a folder for each subset. */
  private Sample sample(int line, String subset, String name) {
    return file.sample(line).image(Wanted.at(name).under(subset).listedIn(file.path()));
  }
}
