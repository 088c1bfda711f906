package dev.footlight.desktop.internal.view.widgets;

import dev.footlight.model.internal.PlainText;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.ChatRow;
import jakarta.inject.Inject;
import java.util.List;
import java.util.concurrent.Executor;

/** Makes {@link UserText}s, whose emoji load on the executor. */
public final class UserTexts {

  private final UiScope ui;
  private final Executor executor;

  @Inject
  UserTexts(UiScope ui, Executor executor) {
    this.ui = ui;
    this.executor = executor;
  }

  public UserText of(String text) {
    return new UserText(List.of(new ChatRow.Span(text, false)), ui, executor);
  }

  /** A click on a link opens it in the browser. */
  public UserText withLinks(List<ChatRow.Span> spans) {
    UserText text = new UserText(spans, ui, executor);
    text.onLinkClicked(Browser::open);
    return text;
  }

  /** The start of a text, for a row in a list. */
  public UserText excerpt(String text) {
    return of(PlainText.excerpt(text));
  }
}
