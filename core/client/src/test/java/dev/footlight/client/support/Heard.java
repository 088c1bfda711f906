package dev.footlight.client.support;

import dev.footlight.model.Frame;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.StageState;
import dev.footlight.model.Step;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

/** What a subscription has delivered. */
public final class Heard implements RoomListener {
  public final AtomicInteger subscribed = new AtomicInteger();
  public final AtomicInteger replaced = new AtomicInteger();
  public final AtomicInteger pinsMoved = new AtomicInteger();
  private final List<Message> messages = new ArrayList<>();
  private final List<Step> steps = new ArrayList<>();
  public volatile Frame frame;
  public volatile StageState stage = StageState.empty();
  public volatile List<String> present = List.of();
  public volatile String typing = "";
  public volatile RoomException refusal;

  public synchronized List<Message> messages() {
    return List.copyOf(messages);
  }

  public List<String> texts() {
    return messages().stream().map(Message::text).toList();
  }

  @Override
  public synchronized void onMessages(List<Message> next) {
    messages.addAll(next);
  }

  public synchronized List<Step> steps() {
    return List.copyOf(steps);
  }

  @Override
  public synchronized void onSteps(List<Step> next) {
    steps.addAll(next);
  }

  @Override
  public void onPinsMoved() {
    pinsMoved.incrementAndGet();
  }

  @Override
  public void onSubscribed(long last) {
    subscribed.incrementAndGet();
  }

  @Override
  public void onLogReplaced() {
    replaced.incrementAndGet();
  }

  @Override
  public void onFrame(Frame next) {
    frame = next;
  }

  @Override
  public void onStage(StageState next) {
    stage = next;
  }

  @Override
  public void onPresence(List<String> members) {
    present = members;
  }

  @Override
  public void onTyping(String member) {
    typing = member;
  }

  @Override
  public void onRefused(RoomException reason) {
    refusal = reason;
  }
}
