package dev.footlight.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.footlight.client.support.Client;
import dev.footlight.client.support.Heard;
import dev.footlight.model.Draft;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.Step;
import dev.footlight.scheduler.support.Wait;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;

/**
 * Publishers that count, in messages and in steps alike, and subscribers that keep all they get,
 * for a {@link Checker}.
 */
public final class Traffic {
  public final Checker checker = new Checker();
  public final Checker stepChecker = new Checker();
  private final List<Client> publishers;
  private final List<Heard> views;
  private final List<Throwable> failures = new CopyOnWriteArrayList<>();
  private int sent;

  public Traffic(List<Client> publishers, List<Client> subscribers) {
    this.publishers = publishers;
    views =
        subscribers.stream()
            .map(client -> client.follow("lobby", Interest.since(0).withSteps()))
            .toList();
  }

  /** Sends that many more of each, and waits for none. */
  public void send(int count) {
    for (int i = 0; i < count; i++) {
      var publisher = publishers.get(sent % publishers.size());
      var text = publisher.rooms.member() + " " + sent;
      publisher.ui.whenDone(
          publisher.rooms.publish("lobby", Draft.of(text)),
          message -> checker.confirm(text, message.seq()),
          failures::add);
      publisher.ui.whenDone(
          publisher.fix("set", sent++),
          step -> stepChecker.confirm(text, step.number()),
          failures::add);
    }
  }

  /** Waits until no more than that many are unconfirmed. */
  public void waitUntilLeft(int unconfirmed) {
    Wait.until(() -> !failures.isEmpty() || unconfirmed() <= unconfirmed);
    assertThat(failures).isEmpty();
  }

  public int unconfirmed() {
    return sent - Math.min(checker.confirmedCount(), stepChecker.confirmedCount());
  }

  /** Waits for everything to arrive, and checks it. */
  public List<String> faults() {
    waitUntilLeft(0);
    var last = publishers.get(0).say("end " + sent);
    var lastStep = Wait.get(publishers.get(0).fix("set", sent));
    Wait.until(
        () ->
            views.stream()
                .allMatch(
                    view -> view.messages().contains(last) && view.steps().contains(lastStep)));
    var ofMessages = checker.faults(views.stream().map(Heard::messages).toList());
    var ofSteps = stepChecker.faults(views.stream().map(Traffic::stepsAsMessages).toList());
    return Stream.concat(ofMessages.stream(), ofSteps.stream().map(fault -> "steps: " + fault))
        .toList();
  }

  private static List<Message> stepsAsMessages(Heard view) {
    return view.steps().stream().map(Traffic::asMessage).toList();
  }

  private static Message asMessage(Step step) {
    return Message.builder()
        .seq(step.number())
        .id(step.id())
        .from(step.by())
        .at(step.at())
        .text(step.by() + " " + step.index())
        .build();
  }
}
