package dev.footlight.dataset.internal;

import dev.footlight.dataset.internal.text.Numbers;
import dev.footlight.dataset.internal.text.Text;
import dev.footlight.model.Limits;
import dev.footlight.model.internal.Failures;
import java.io.IOException;
import java.io.LineNumberReader;
import java.io.Reader;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/**
 * An element of an XML file. Files are streamed with StAX, and only chosen elements are held.
 * {@code number} counts the elements that start before it.
 */
public record XmlElement(
    String name,
    int number,
    int line,
    Map<String, String> attributes,
    List<XmlElement> children,
    String text) {
  /**
   * Hands over each outermost element with one of the names. Damage ends the reading with a
   * problem.
   */
  public static void read(SourceFile file, Set<String> names, Consumer<XmlElement> each) {
    read(file, UnaryOperator.identity(), names, each);
  }

  /** As above, for text that {@code mending} must first make well formed. */
  public static void read(
      SourceFile file,
      UnaryOperator<Reader> mending,
      Set<String> names,
      Consumer<XmlElement> each) {
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
    factory.setProperty("jdk.xml.maxElementDepth", Limits.NESTING);
    int skipped = 0;
    try (LineNumberReader in = new LineNumberReader(mending.apply(file.stream()))) {
      // XML allows nothing before its declaration, but editors leave blank lines there.
      do {
        in.mark(2);
      } while (Character.isWhitespace(in.read()));
      in.reset();
      skipped = in.getLineNumber();
      XMLStreamReader xml = factory.createXMLStreamReader(in);
      AtomicInteger count = new AtomicInteger();
      while (xml.hasNext()) {
        boolean starts = xml.next() == XMLStreamConstants.START_ELEMENT;
        if (starts && names.contains(xml.getLocalName())) {
          each.accept(element(xml, skipped, count));
        } else if (starts) {
          count.incrementAndGet();
        }
      }
    } catch (XMLStreamException e) {
      file.problem(
          e.getLocation() == null ? 0 : Math.max(0, e.getLocation().getLineNumber() + skipped),
          describe(e));
    } catch (IOException e) {
      file.unreadable(e);
    }
  }

  private static String describe(XMLStreamException failure) {
    String cause = Failures.describe(failure).replaceFirst("(?s)\\A.*?Message: ", "");
    if (cause.startsWith("JAXP00010006")) {
      return SourceFile.tooDeep("XML");
    }
    return cause.startsWith("JAXP")
        ? "A name or an element in the XML is too large, so the rest is not read."
        : "The XML is damaged, so the rest is not read: " + cause;
  }

  private static XmlElement element(XMLStreamReader xml, int skipped, AtomicInteger count)
      throws XMLStreamException {
    String name = xml.getLocalName();
    int number = count.getAndIncrement();
    int line = xml.getLocation().getLineNumber() + skipped;
    Map<String, String> attributes = new HashMap<>();
    for (int i = 0; i < xml.getAttributeCount(); i++) {
      attributes.put(xml.getAttributeLocalName(i), xml.getAttributeValue(i));
    }
    List<XmlElement> children = new ArrayList<>();
    StringBuilder text = new StringBuilder();
    for (int event = xml.next(); event != XMLStreamConstants.END_ELEMENT; event = xml.next()) {
      if (event == XMLStreamConstants.START_ELEMENT) {
        children.add(element(xml, skipped, count));
      } else if (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA) {
        text.append(xml.getText());
      }
    }
    return new XmlElement(name, number, line, attributes, children, text.toString().strip());
  }

  /** The attribute, or empty. */
  public String get(String attribute) {
    return attributes.getOrDefault(attribute, "");
  }

  public double number(SourceFile file, String attribute) {
    return file.number(line, get(attribute));
  }

  /** A width or height, or 0 if none is stated. */
  public int size(String attribute) {
    return Numbers.parseIndex(get(attribute)).orElse(0);
  }

  public List<XmlElement> all(String child) {
    return children.stream().filter(element -> element.name.equals(child)).toList();
  }

  /** The outermost elements of that name, at any depth. */
  public Stream<XmlElement> below(String wanted) {
    return children.stream()
        .flatMap(child -> child.name.equals(wanted) ? Stream.of(child) : child.below(wanted));
  }

  public boolean isSet(String attribute) {
    return Text.isYes(get(attribute));
  }

  /** The first such child's text, as a count. */
  public OptionalInt count(String child) {
    return Numbers.parseIndex(textOf(child));
  }

  /** The text of the first such child, or empty. */
  public String textOf(String child) {
    return all(child).stream().findFirst().map(XmlElement::text).orElse("");
  }
}
