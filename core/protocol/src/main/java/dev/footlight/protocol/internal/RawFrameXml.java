package dev.footlight.protocol.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Frame;
import dev.footlight.model.Limits;
import dev.footlight.model.RoomException;
import dev.footlight.model.Shape;
import dev.footlight.model.Triangle;
import dev.footlight.model.internal.Failures;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The XML body of a frame on the frame port. */
final class RawFrameXml {
  private final Shape.Builder shape = Shape.builder();
  private final List<Triangle> triangles = new ArrayList<>();
  private final Map<String, String> values = new HashMap<>();
  private int points;

  private RawFrameXml() {}

  /** The format has one list of points, so the shapes follow each other in it. */
  static byte[] write(Frame frame) {
    StringBuilder points = new StringBuilder();
    StringBuilder triangles = new StringBuilder();
    int first = 0;
    for (Shape shape : frame.shapes()) {
      for (int i = 0; i < shape.size(); i++) {
        points.append("<P><X>" + shape.x(i) + "</X><Y>" + shape.y(i) + "</Y></P>");
      }
      for (Triangle t : shape.triangles()) {
        triangles.append(
            "<T><P1>"
                + (first + t.a())
                + "</P1><P2>"
                + (first + t.b())
                + "</P2><P3>"
                + (first + t.c())
                + "</P3></T>");
      }
      first += shape.size();
    }
    return ("<D><Index>"
            + frame.index()
            + "</Index><Points>"
            + points
            + "</Points><Triangles>"
            + triangles
            + "</Triangles><Height>"
            + frame.height()
            + "</Height><Width>"
            + frame.width()
            + "</Width><ImageUrl>"
            + frame.imageUrl().replace("&", "&amp;")
            + "</ImageUrl><ImageContentType>"
            + frame.imageType()
            + "</ImageContentType></D>")
        .getBytes(UTF_8);
  }

  static Frame.Builder read(String body) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    if (body.contains("<!DOCTYPE")) {
      throw RoomException.refused("A frame's XML cannot have a DOCTYPE.");
    }
    try {
      // Read as characters, because the declaration may say utf-16 of bytes that are UTF-8.
      return new RawFrameXml()
          .read(
              factory.createXMLStreamReader(new StringReader(body.replace("\uFEFF", "").strip())));
    } catch (XMLStreamException | IllegalArgumentException e) {
      throw RoomException.refused(
          "A frame's XML is wrong: " + Failures.describe(e).replace('\n', ' '));
    }
  }

  private Frame.Builder read(XMLStreamReader xml) throws XMLStreamException {
    StringBuilder text = new StringBuilder();
    int depth = 0;
    while (xml.hasNext()) {
      switch (xml.next()) {
        case XMLStreamConstants.START_ELEMENT -> {
          if (++depth > Limits.NESTING) {
            throw RoomException.refused("Nesting is limited to 64 levels.");
          }
          text.setLength(0);
        }
        case XMLStreamConstants.CHARACTERS, XMLStreamConstants.CDATA -> text.append(xml.getText());
        case XMLStreamConstants.END_ELEMENT -> {
          depth--;
          end(xml.getLocalName(), text.toString().strip());
        }
        default -> {}
      }
    }
    return Frame.builder()
        .index(Math.min(Integer.MAX_VALUE - 1, whole("Index", -1)))
        .size(Math.max(0, whole("Width", 0)), Math.max(0, whole("Height", 0)))
        .shapes(points == 0 ? List.of() : List.of(shape.triangles(triangles).build()));
  }

  private void end(String element, String text) {
    switch (element) {
      case "P" -> {
        ShapeValues.checkPoints(++points);
        shape.point(number("X"), number("Y"));
      }
      case "T" -> triangles.add(new Triangle(whole("P1", -1), whole("P2", -1), whole("P3", -1)));
      case "X", "Y", "P1", "P2", "P3", "Index", "Width", "Height" -> values.put(element, text);
      default -> {}
    }
  }

  private double number(String element) {
    String text = values.remove(element);
    return text == null || text.isEmpty()
        ? Double.NaN
        : Double.parseDouble(text.replace("INF", "Infinity"));
  }

  private int whole(String element, int otherwise) {
    double number = number(element);
    return Double.isNaN(number) ? otherwise : (int) number;
  }
}
