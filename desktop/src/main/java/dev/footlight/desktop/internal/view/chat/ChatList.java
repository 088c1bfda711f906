package dev.footlight.desktop.internal.view.chat;

import de.saxsys.mvvmfx.JavaView;
import dev.footlight.desktop.internal.view.loading.Watcher;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.ChatRow;
import dev.footlight.viewmodel.ChatViewModel;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ScrollBar;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.flowless.Cell;
import org.fxmisc.flowless.VirtualFlow;
import org.fxmisc.flowless.VirtualizedScrollPane;

/** The scrolling messages. It moves by itself only while the view model follows the newest. */
public final class ChatList extends StackPane implements JavaView<ChatViewModel> {
  private static final Duration FLOOD_STEP = Duration.ofMillis(500);
  private static final int FLOOD_CHANGES = 6;

  private final ChatViewModel chat;
  private final Watcher watcher;
  private final VirtualFlow<ChatRow, Cell<ChatRow, ChatRowView>> flow;
  private final Trigger catchUp;
  private final Trigger scrolled;
  private int changesLately;
  private boolean flooded;
  private boolean scrolling;

  /** It takes its view model here, because the flow cannot be made without its rows. */
  @Inject
  ChatList(ChatViewModel chat, ChatRowView.Services services, UiScope ui, Watcher watcher) {
    this.chat = chat;
    this.watcher = watcher;
    flow =
        VirtualFlow.createVertical(
            chat.rows(),
            row -> Cell.wrapNode(new ChatRowView(row, services)),
            VirtualFlow.Gravity.REAR);
    catchUp = ui.throttle(FLOOD_STEP, this::floodStep);
    scrolled = ui.coalesce(this::tellPosition);
  }

  public void initialize() {
    getChildren()
        .add(
            new VirtualizedScrollPane<>(
                flow, ScrollPane.ScrollBarPolicy.NEVER, ScrollPane.ScrollBarPolicy.AS_NEEDED));
    setMinSize(0, 0);
    setFocusTraversable(true);
    setAccessibleText("Messages");
    watcher.watch(chat.rows(), this::rowsChanged);
    watcher.watchAll(List.of(chat.followingProperty(), layoutBoundsProperty()), this::keepToNewest);
    watcher.watch(chat.highlightedProperty(), seq -> reveal(seq.longValue()));
    addEventFilter(ScrollEvent.SCROLL, event -> onScrolling());
    addEventFilter(KeyEvent.KEY_PRESSED, event -> onScrolling());
    addEventFilter(MouseEvent.MOUSE_DRAGGED, this::onMouse);
    addEventFilter(MouseEvent.MOUSE_RELEASED, this::onMouse);
    setOnKeyPressed(this::onKey);
  }

  /** Rows are costly to build, so in a flood the list moves in steps and most are never built. */
  private void rowsChanged() {
    if (changesLately++ < FLOOD_CHANGES && !flooded) {
      keepToNewest();
    }
    catchUp.request();
  }

  private void floodStep() {
    flooded = changesLately > FLOOD_CHANGES;
    changesLately = 0;
    keepToNewest();
  }

  private void onMouse(MouseEvent event) {
    if (isOnScrollBar(event.getTarget())) {
      onScrolling();
    }
  }

  /** Until the view model has been told, it still says to follow, which would undo the scroll. */
  private void onScrolling() {
    scrolling = true;
    scrolled.request();
  }

  private void keepToNewest() {
    if (!scrolling && chat.followingProperty().get() && !chat.rows().isEmpty()) {
      flow.showAsLast(chat.rows().size() - 1);
    }
  }

  private void reveal(long seq) {
    for (int i = 0; seq > 0 && i < chat.rows().size(); i++) {
      if (chat.rows().get(i).message().seq() == seq) {
        flow.showAtOffset(i, getHeight() / 3);
      }
    }
  }

  private void tellPosition() {
    scrolling = false;
    flow.layout();
    int last = chat.rows().size() - 1;
    boolean atBottom =
        last < 0
            || flow.getCellIfVisible(last)
                .map(cell -> cell.getNode().getBoundsInParent().getMaxY() <= flow.getHeight() + 8)
                .orElse(false);
    chat.scrolled(flow.getFirstVisibleIndex() < 5, atBottom);
  }

  /** Up and down move the focus from message to message. */
  private void onKey(KeyEvent event) {
    int step =
        switch (event.getCode()) {
          case UP -> -1;
          case DOWN -> 1;
          case PAGE_UP -> -8;
          case PAGE_DOWN -> 8;
          default -> 0;
        };
    if (step != 0 && !chat.rows().isEmpty()) {
      int now =
          flow.visibleCells().stream()
              .map(Cell::getNode)
              .filter(Node::isFocusWithin)
              .map(node -> chat.rows().indexOf(node.row))
              .findFirst()
              .orElse(flow.getLastVisibleIndex() - step);
      int next = Math.max(0, Math.min(chat.rows().size() - 1, now + step));
      flow.show(next);
      flow.getCell(next).getNode().requestFocus();
      event.consume();
    }
  }

  private static boolean isOnScrollBar(Object target) {
    return target instanceof Node node
        && (node instanceof ScrollBar
            || (node.getParent() != null && isOnScrollBar(node.getParent())));
  }
}
