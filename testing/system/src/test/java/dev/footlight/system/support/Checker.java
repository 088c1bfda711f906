package dev.footlight.system.support;

import dev.footlight.model.Message;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/**
 * Finds loss, repeats and reordering. A message's text is its sender and a count, as in "p1 17".
 */
public final class Checker {
  private final Map<String, Long> confirmed = new ConcurrentHashMap<>();

  public void confirm(String text, long seq) {
    confirmed.put(text, seq);
  }

  public int confirmedCount() {
    return confirmed.size();
  }

  /** Each view is all that one member has received, in order. */
  public List<String> faults(List<List<Message>> views) {
    var faults = new ArrayList<String>();
    for (var view : views) {
      var seqOf = new HashMap<String, Long>();
      var countOf = new HashMap<String, Integer>();
      for (int i = 0; i < view.size(); i++) {
        var message = view.get(i);
        int count = Integer.parseInt(message.text().substring(message.text().indexOf(' ') + 1));
        if (message.seq() != i + 1) {
          faults.add("gap: " + message.seq() + " came in place " + (i + 1));
        }
        if (seqOf.putIfAbsent(message.text(), message.seq()) != null) {
          faults.add("repeat: " + message.text());
        } else if (countOf.merge(message.from(), count, Math::max) > count) {
          faults.add("reordered: " + message.text());
        }
      }
      confirmed.forEach(
          (text, seq) -> {
            if (!seq.equals(seqOf.get(text))) {
              faults.add("lost or moved: " + text);
            }
          });
      if (!view.equals(views.get(0))) {
        faults.add("two members differ");
      }
    }
    return faults;
  }
}
