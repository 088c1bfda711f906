package dev.footlight.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.footlight.model.Link;
import dev.footlight.model.Point;
import dev.footlight.protocol.internal.Fields;
import dev.footlight.protocol.internal.Json;
import dev.footlight.server.support.Child;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A member on the web page, in Chromium, in a room with a dataset on its stage. Each call waits
 * until it is done. Frames count from 1, as on the screen. A test that uses it is tagged "interop".
 */
public final class PageMember {
  private final Child script;
  private int calls;

  public PageMember(SystemTest test, Link invite, String name) {
    script = test.script("member.js", invite.text(), name);
  }

  /** As Playwright names them: "a", "Shift+S", "Control+z", "Enter". */
  public void keys(String... keys) {
    call("keys", (Object[]) keys);
  }

  /** Waits for text in, say, ".progress", ".fixed-by", ".reason" or ".suspect-row". */
  public void sees(String selector, String text) {
    call("sees", selector, text);
  }

  /** Waits for a count under the scrubber: "3 suspect", "1 pinned", "2 fixed" or "5 checked". */
  public void counts(String text) {
    call("counts", text);
  }

  public void goTo(int frame) {
    call("goTo", frame);
  }

  /** Waits until it shows that frame. */
  public void isOn(int frame) {
    call("isOn", frame);
  }

  /** Chooses the frame's nth point, from 0, and gives its place as the page shows it. */
  public Optional<Point> choose(int point) {
    return Optional.ofNullable((List<?>) call("choose", point))
        .map(
            place -> new Point(Fields.number(place.get(0), "x"), Fields.number(place.get(1), "y")));
  }

  /** With the mouse, between pixels of the image. It lands within a pixel of the screen. */
  public void drag(Point from, Point to) {
    call("drag", List.of(from.x(), from.y()), List.of(to.x(), to.y()));
  }

  /** Any method of {@code reviewer.js}. */
  public Object call(String method, Object... arguments) {
    var line = Stream.concat(Stream.of(method), Stream.of(arguments)).toList();
    script.type(new String(Json.write(line), UTF_8) + "\n");
    String before = "done " + ++calls + " ";
    String after = " end " + calls + "\n";
    script.waitFor(after);
    String out = script.out();
    String answer =
        out.substring(out.lastIndexOf(before) + before.length(), out.lastIndexOf(after));
    return Json.readObject(answer.getBytes(UTF_8)).get("result");
  }
}
