package dev.footlight.dataset.internal.dlib;

import dev.footlight.dataset.internal.Format;
import dev.footlight.dataset.internal.NaturalOrder;
import dev.footlight.dataset.internal.Probe;
import dev.footlight.dataset.internal.Reading;
import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.Text;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.model.Shape;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** dlib's XML: images, their boxes, and each box's named parts. */
public final class DlibFormat implements Format {
  private static final Pattern ROOT = Pattern.compile("<dataset[\\s>]");
  private static final int MOST_SHARED_NAMES = 1_000;

  private record Part(String name, double x, double y) {}

  private record Boxed(Shape box, List<Part> parts) {}

  @Override
  public String id() {
    return "dlib";
  }

  @Override
  public String title() {
    return "dlib";
  }

  @Override
  public Set<String> extensions() {
    return Set.of("xml");
  }

  @Override
  public boolean recognises(Probe probe) {
    return probe.head().startsWith("<") && probe.has(ROOT);
  }

  @Override
  public List<Sample> read(Reading reading, List<Path> files) {
    SourceFile file = reading.file(files.get(0));
    List<Sample> samples = new ArrayList<>();
    List<List<Boxed>> boxes = new ArrayList<>();
    Map<String, String> names = new HashMap<>();
    XmlElement.read(
        file,
        Set.of("image"),
        image -> {
          SourceFile frame = file.forFrame(samples.size());
          samples.add(
              file.sample(image.line())
                  .image(image.get("file"))
                  .statedSize(image.size("width"), image.size("height")));
          boxes.add(image.all("box").stream().map(box -> boxed(frame, box, names)).toList());
        });
    List<String> all = sorted(names.keySet());
    for (int i = 0; i < samples.size(); i++) {
      samples.get(i).shapes(boxes.get(i).stream().map(box -> shape(box, all)).toList());
    }
    return samples;
  }

  private static Boxed boxed(SourceFile file, XmlElement box, Map<String, String> names) {
    Shape outline =
        Shapes.withBox(
                Shape.builder().label(box.textOf("label")),
                box.number(file, "left"),
                box.number(file, "top"),
                box.number(file, "width"),
                box.number(file, "height"))
            .build();
    Map<String, Part> parts = new HashMap<>();
    for (XmlElement part : box.all("part")) {
      String name = names.computeIfAbsent(part.get("name"), Function.identity());
      if (parts.putIfAbsent(name, new Part(name, part.number(file, "x"), part.number(file, "y")))
          != null) {
        file.problem(
            part.line(),
            "The box has a second part named " + Text.quote(name) + ", which is left out.");
      }
    }
    return new Boxed(outline, List.copyOf(parts.values()));
  }

  /**
   * As in dlib, a name has one index in the whole file, and a box that lacks it has it unlabelled.
   */
  private static Shape shape(Boxed box, List<String> all) {
    if (box.parts().isEmpty()) {
      return box.box();
    }
    Map<String, Part> parts =
        box.parts().stream().collect(Collectors.toMap(Part::name, Function.identity()));
    List<String> names = all.size() <= MOST_SHARED_NAMES ? all : sorted(parts.keySet());
    Shape.Builder shape = box.box().toBuilder().names(names);
    for (String name : names) {
      Part part = parts.get(name);
      if (part == null) {
        shape.unlabelledPoint();
      } else {
        shape.point(part.x(), part.y());
      }
    }
    return shape.build();
  }

  private static List<String> sorted(Set<String> names) {
    return List.copyOf(names.stream().sorted(NaturalOrder::compare).toList());
  }
}
