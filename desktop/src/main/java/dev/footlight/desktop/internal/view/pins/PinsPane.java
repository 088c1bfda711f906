package dev.footlight.desktop.internal.view.pins;

import static dev.footlight.desktop.internal.view.widgets.Controls.emptyState;
import static dev.footlight.desktop.internal.view.widgets.Controls.explained;
import static dev.footlight.desktop.internal.view.widgets.Controls.growing;
import static dev.footlight.desktop.internal.view.widgets.Controls.iconButton;
import static dev.footlight.desktop.internal.view.widgets.Controls.keepOneSelected;
import static dev.footlight.desktop.internal.view.widgets.Controls.label;
import static dev.footlight.desktop.internal.view.widgets.Controls.list;
import static dev.footlight.desktop.internal.view.widgets.Controls.member;
import static dev.footlight.desktop.internal.view.widgets.Controls.named;
import static dev.footlight.desktop.internal.view.widgets.Controls.row;
import static dev.footlight.desktop.internal.view.widgets.Controls.shownIf;
import static dev.footlight.desktop.internal.view.widgets.Controls.spacer;
import static dev.footlight.desktop.internal.view.widgets.Controls.styled;
import static dev.footlight.desktop.internal.view.widgets.Controls.title;
import static dev.footlight.desktop.internal.view.widgets.Controls.whole;
import static dev.footlight.desktop.internal.view.widgets.Controls.withIcon;
import static dev.footlight.desktop.internal.view.widgets.Controls.wrapped;

import de.saxsys.mvvmfx.InjectViewModel;
import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Views;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.desktop.internal.view.widgets.Sheets;
import dev.footlight.desktop.internal.view.widgets.SideTab;
import dev.footlight.desktop.internal.view.widgets.UserTexts;
import dev.footlight.model.PinThread;
import dev.footlight.viewmodel.PinFilter;
import dev.footlight.viewmodel.PinsViewModel;
import jakarta.inject.Inject;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;

/** The list of pins, and the chosen one with its replies. */
public final class PinsPane extends VBox implements JavaView<PinsViewModel> {

  private final UserTexts texts;
  private final Views views;
  private final Sheets sheets;
  private final Watcher watcher;

  @InjectViewModel private PinsViewModel pins;

  @Inject
  PinsPane(UserTexts texts, Views views, Sheets sheets, Watcher watcher) {
    this.sheets = sheets;
    this.texts = texts;
    this.views = views;
    this.watcher = watcher;
  }

  public void initialize() {
    pins.narrowing().onlyOnShowProperty().set(true);
    ListView<PinThread> list =
        list(pins.listed(), this::summary, thread -> pins.choose(thread.message().seq()));
    named(list, "Pins").setPrefHeight(100);
    watcher.watchAll(
        List.of(
            pins.filterProperty(),
            pins.narrowing().authorProperty(),
            pins.narrowing().pointProperty()),
        () -> list.setPlaceholder(placeholder()));
    watcher.watch(pins.chosenProperty(), chosen -> select(list, chosen));
    HBox tools =
        row(
            filters(),
            spacer(),
            iconButton(Feather.CHEVRON_UP, "Previous pin", pins::previous),
            iconButton(Feather.CHEVRON_DOWN, "Next pin", pins::next));
    PinThreadPane thread = views.load(PinThreadPane.class);
    thread.limitMessagesTo(heightProperty().multiply(0.3));
    getChildren()
        .addAll(
            styled(tools, "tools"),
            new PinFilterBar(pins.narrowing(), watcher),
            growing(list),
            shownIf(pins.chosenProperty().isNotNull(), thread));
  }

  public SideTab tab() {
    return SideTab.of("Pins", this)
        .counting(pins.openCountProperty())
        .raisedBy(pins.chosenProperty().map(thread -> thread.message().seq()));
  }

  private void select(ListView<PinThread> list, @Nullable PinThread chosen) {
    list.getSelectionModel().select(chosen == null ? -1 : pins.listed().indexOf(chosen));
    if (!list.isHover()) {
      list.scrollTo(Math.max(0, list.getSelectionModel().getSelectedIndex() - 1));
    }
  }

  private Node placeholder() {
    PinFilter narrowing = pins.narrowing();
    if (!narrowing.authorProperty().get().isEmpty() || !narrowing.pointProperty().get().isEmpty()) {
      return emptyState(Feather.FILTER, "No such pins", "Choose another author or point above.");
    }
    String how =
        "With the Pin tool, click a point to ask about it, or drag it to where it should be.";
    return switch (pins.filterProperty().get()) {
      case OPEN -> emptyState(Feather.MAP_PIN, "No open pins", how);
      case ALL -> emptyState(Feather.MAP_PIN, "No pins yet", how);
      case RESOLVED ->
          emptyState(
              Feather.CHECK_CIRCLE, "No resolved pins", "Resolve a pin once its point is mended.");
    };
  }

  private Node filters() {
    ToggleGroup group = new ToggleGroup();
    HBox buttons = styled(new HBox(), "filters");
    for (PinsViewModel.Filter filter : PinsViewModel.Filter.values()) {
      ToggleButton button = whole(new ToggleButton(title(filter)));
      button.setToggleGroup(group);
      button.setSelected(filter == pins.filterProperty().get());
      button.setOnAction(event -> pins.filterProperty().set(filter));
      buttons.getChildren().add(button);
    }
    keepOneSelected(group);
    return buttons;
  }

  private Node summary(PinThread thread) {
    int replies = thread.replies().size();
    Label number =
        withIcon(
            thread.isResolved() ? Feather.CHECK_CIRCLE : Feather.MAP_PIN,
            label("#" + thread.message().seq(), thread.isResolved() ? "pin-resolved" : "pin-open"));
    String answers = replies == 0 ? "" : replies == 1 ? "1 reply" : replies + " replies";
    HBox head =
        row(
            whole(number),
            member(thread.message().from()),
            spacer(),
            whole(label(answers, "detail")));
    // Wrapped, since cutting a path short would hide which video it is of.
    Label place = wrapped(label(PinsViewModel.place(thread), "detail", "path"));
    VBox card = styled(new VBox(head, place), "card");
    if (!thread.message().text().isEmpty()) {
      card.getChildren().add(texts.excerpt(thread.message().text()));
    }
    if (pins.canDelete(thread)) {
      Hyperlink delete = withIcon(Feather.TRASH_2, styled(new Hyperlink(), "more"));
      delete.setOnAction(event -> confirmDeleting(thread));
      head.getChildren()
          .add(explained("Delete…", named(delete, "Delete pin " + thread.message().seq())));
    }
    return card;
  }

  private void confirmDeleting(PinThread thread) {
    sheets.confirm(
        "Delete pin #" + thread.message().seq() + "?",
        "It leaves the server, for everyone. Replies stay in the chat.",
        "Delete",
        () -> pins.delete(thread));
  }
}
