package dev.footlight.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.Heard;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.scheduler.support.Wait;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;

/** Publishers that count, and subscribers that keep all they get, for a {@link Checker}. */
public final class Traffic {
  public final Checker checker = new Checker();
  private final List<Client> publishers;
  private final List<Heard> views;
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private int sent;

  public Traffic(List<Client> publishers, List<Client> subscribers) {
    this.publishers = publishers;
    views = subscribers.stream().map(client -> client.follow("lobby", Interest.since(0))).toList();
  }

  /** Sends that many more, and waits for none. */
  public void send(int count) {
    for (int i = 0; i < count; i++) {
      var publisher = publishers.get(sent % publishers.size());
      var text = publisher.rooms.member() + " " + sent++;
      publisher.ui.whenDone(
          publisher.rooms.publish("lobby", Draft.of(text)),
          message -> checker.confirm(text, message.seq()),
          failures::add);
    }
  }

  /** Waits until no more than that many are unconfirmed. */
  public void waitUntilLeft(int unconfirmed) {
    Wait.until(() -> !failures.isEmpty() || unconfirmed() <= unconfirmed);
    assertThat(failures).isEmpty();
  }

  public int unconfirmed() {
    return sent - checker.confirmedCount();
  }

  /** Waits for everything to arrive, and checks it. */
  public List<String> faults() {
    waitUntilLeft(0);
    var last = publishers.get(0).say("end " + sent);
    Wait.until(() -> views.stream().allMatch(view -> view.messages().contains(last)));
    return checker.faults(views.stream().map(Heard::messages).toList());
  }
}
