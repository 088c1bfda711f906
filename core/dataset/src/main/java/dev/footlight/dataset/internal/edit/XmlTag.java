package dev.footlight.dataset.internal.edit;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * Where an XML element stands in its file's text, which StAX does not say. The text is known to be
 * well formed up to the elements that are asked for.
 */
public final class XmlTag {
  private static final Pattern NAME = Pattern.compile("[^\\s/>]++");
  private static final Pattern ATTRIBUTE =
      Pattern.compile("\\s*+([^\\s=/>]++)\\s*+=\\s*+(\"[^\"]*+\"|'[^']*+')");
  private static final Pattern ENTITY =
      Pattern.compile("&(amp|lt|gt|quot|apos|#\\d{1,6}+|#x\\p{XDigit}{1,5}+);");
  private static final Map<String, String> NAMED =
      Map.of("amp", "&", "lt", "<", "gt", ">", "quot", "\"", "apos", "'");

  /** A file's elements, numbered from 0 in the order in which they start. */
  public record Document(RawText text, int[] starts) {
    public static Document of(Path file, Edits edits) throws IOException {
      RawText text = edits.text(file);
      return edits.once(file, Document.class, () -> new Document(text, startsIn(text.all())));
    }

    public XmlTag element(int number) {
      return new XmlTag(text, starts[number]);
    }
  }

  public final RawText text;
  public final String name;
  private final int start;
  private final int attributesEnd;
  private final int end;
  private final Map<String, Span> values = new HashMap<>();
  private final List<XmlTag> children = new ArrayList<>();

  private XmlTag(RawText text, int start) {
    this.text = text;
    this.start = start;
    String all = text.all();
    Matcher found = NAME.matcher(all).region(start + 1, all.length());
    name = found.lookingAt() ? found.group() : "";
    int at = start + 1 + name.length();
    for (found.usePattern(ATTRIBUTE);
        found.region(at, all.length()).lookingAt();
        at = found.end()) {
      values.put(found.group(1), new Span(found.start(2) + 1L, found.end(2) - 1L));
    }
    attributesEnd = at;
    at = all.indexOf('>', at) + 1;
    end = all.startsWith("/>", at - 2) ? at : readChildren(at);
  }

  private int readChildren(int from) {
    String all = text.all();
    int at = nextTag(all, from);
    while (at < all.length() && !all.startsWith("</", at)) {
      XmlTag child = new XmlTag(text, at);
      children.add(child);
      at = nextTag(all, child.end);
    }
    return past(all, ">", at);
  }

  private static int[] startsIn(String all) {
    return IntStream.iterate(nextTag(all, 0), at -> at < all.length(), at -> nextTag(all, at + 1))
        .filter(at -> !all.startsWith("</", at))
        .toArray();
  }

  /** The next start or end tag, past comments and the like; or the text's end. */
  private static int nextTag(String all, int from) {
    int at = past(all, "<", from) - 1;
    while (all.startsWith("<!", at) || all.startsWith("<?", at)) {
      String closer =
          all.startsWith("<!--", at)
              ? "-->"
              : all.startsWith("<![CDATA[", at) ? "]]>" : all.startsWith("<?", at) ? "?>" : ">";
      at = past(all, "<", past(all, closer, at)) - 1;
    }
    return all.startsWith("<", at) && at >= from ? at : all.length();
  }

  private static int past(String all, String mark, int from) {
    int at = all.indexOf(mark, from);
    return at < 0 ? all.length() + 1 : at + mark.length();
  }

  public Span span() {
    return new Span(start, end);
  }

  public List<XmlTag> all(String child) {
    return children.stream().filter(tag -> tag.name.equals(child)).toList();
  }

  /** Where the attribute's value is, inside its quotes. */
  public Optional<Span> spanOf(String attribute) {
    return Optional.ofNullable(values.get(attribute));
  }

  /** The attribute as a reader sees it, or empty. */
  public String get(String attribute) {
    return ENTITY
        .matcher(spanOf(attribute).map(text::at).orElse(""))
        .replaceAll(entity -> Matcher.quoteReplacement(meaning(entity.group(1))));
  }

  private static String meaning(String entity) {
    boolean hex = entity.startsWith("#x");
    return entity.startsWith("#")
        ? Character.toString(Integer.parseInt(entity.substring(hex ? 2 : 1), hex ? 16 : 10))
        : NAMED.getOrDefault(entity, "");
  }

  /** Sets an attribute, adding it if need be. The value must need no escaping. */
  public void set(String attribute, String value, Edits edits) {
    spanOf(attribute)
        .ifPresentOrElse(
            span -> edits.replace(text, span, value),
            () ->
                edits.replace(text, Span.at(attributesEnd), " " + attribute + "=" + quoted(value)));
  }

  /** In the quotes that this element uses. */
  public String quoted(String value) {
    char quote = text.all().charAt(attributesEnd - 1) == '\'' ? '\'' : '"';
    return quote + value + quote;
  }

  /** Adds an element after this one, indented as this one is. */
  public void addAfter(String element, Edits edits) {
    edits.replace(text, Span.at(end), text.at(text.spaceBefore(start)) + element);
  }

  public void remove(Edits edits) {
    edits.replace(text, new Span(text.spaceBefore(start).start(), end), "");
  }

  /** Text for an attribute. */
  public static String escaped(String value) {
    return value
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace("\"", "&quot;")
        .replace("'", "&apos;");
  }
}
