package dev.footlight.dataset.internal.dlib;

import dev.footlight.dataset.internal.Sample;
import dev.footlight.dataset.internal.Shapes;
import dev.footlight.dataset.internal.SourceFile;
import dev.footlight.dataset.internal.XmlElement;
import dev.footlight.dataset.internal.files.NaturalOrder;
import dev.footlight.dataset.internal.files.Wanted;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Shape;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads one dlib file. */
final class DlibFile {
  private static final int MOST_SHARED_NAMES = 1_000;

  private record Part(String name, double x, double y) {}

  private record Boxed(Shape box, List<Part> parts) {}

  private final SourceFile file;
  private final List<Sample> samples = new ArrayList<>();
  private final List<List<Boxed>> boxes = new ArrayList<>();
  private final Map<String, String> names = new HashMap<>();
  private boolean refused;

  DlibFile(SourceFile file) {
    this.file = file;
  }

  List<Sample> read() {
    XmlElement.read(file, BareAmpersands::new, Set.of("image"), this::readImage);
    List<String> all = sorted(names.keySet());
    for (int i = 0; i < samples.size(); i++) {
      samples.get(i).shapes(boxes.get(i).stream().map(box -> shape(box, all)).toList());
    }
    return samples;
  }

  private void readImage(XmlElement image) {
    SourceFile frame = file.forFrame(samples.size());
    List<XmlElement> all = image.all("box");
    List<Integer> ignored =
        IntStream.range(0, all.size()).filter(i -> all.get(i).isSet("ignore")).boxed().toList();
    file.reading().count("Boxes marked to be ignored, which are never suspects", ignored.size());
    String written = image.get("file");
    Sample sample =
        file.sample(image.line())
            .image(written)
            .statedSize(image.size("width"), image.size("height"))
            .ignoring(ignored)
            .editedBy(new DlibEditor(all.stream().mapToInt(XmlElement::number).toArray()));
    // To dlib, an entity is just letters of the name.
    samples.add(
        written.contains("&")
            ? sample.orElse(Wanted.at(written.replace("&", "&amp;")).listedIn(file.path()), "")
            : sample);
    boxes.add(all.stream().map(box -> boxed(frame, box)).toList());
  }

  private Boxed boxed(SourceFile frame, XmlElement box) {
    Stream.of("occluded", "truncated", "difficult")
        .filter(box::isSet)
        .forEach(
            mark ->
                file.reading()
                    .count("Boxes marked as " + mark + ", which are drawn like the others", 1));
    Shape.Builder outline = Shape.builder().label(box.textOf("label"));
    Shapes.withBox(
        outline,
        whole(frame, box, "left"),
        whole(frame, box, "top"),
        whole(frame, box, "width"),
        whole(frame, box, "height"));
    Map<String, Part> parts = new HashMap<>();
    for (XmlElement part : box.all("part")) {
      String name = names.computeIfAbsent(part.get("name"), Function.identity());
      if (parts.putIfAbsent(name, new Part(name, whole(frame, part, "x"), whole(frame, part, "y")))
          != null) {
        frame.problem(
            part.line(),
            "The box has a second part named " + Text.quote(name) + ", which is left out.");
      }
    }
    return new Boxed(outline.build(), List.copyOf(parts.values()));
  }

  private double whole(SourceFile frame, XmlElement element, String attribute) {
    double value = element.number(frame, attribute);
    if (!refused && Double.isFinite(value) && value != Math.rint(value)) {
      refused = true;
      frame.problem(
          element.line(),
          Text.quote(element.get(attribute))
              + " is not a whole number, so dlib refuses this whole file.");
    }
    return value;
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
