package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.FrameId;
import dev.footlight.model.Interest;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.Viewport;
import java.util.concurrent.Executor;

/** One open room. It holds a view model for each pane. Close it with its view. */
public final class RoomViewModel implements ViewModel, AutoCloseable {
  private final RoomContext context;
  private final FrameOnShow shown;
  private final NoticeViewModel notice;
  private final StageViewModel stage;
  private final PlaybackViewModel playback;
  private final ViewportViewModel viewport;
  private final PointerViewModel pointer;
  private final FilmstripViewModel filmstrip;
  private final ChatViewModel chat;
  private final ComposerViewModel composer;
  private final SearchViewModel search;
  private final PicturesViewModel pictures;
  private final BalloonsViewModel balloons;
  private final PeopleViewModel people;
  private final PinsViewModel pins;
  private final PinEditorViewModel pinEditor;
  private final ComparisonViewModel comparison;

  private RoomViewModel(RoomContext context, NoticeViewModel notice, Unsent unsent) {
    this.context = context;
    this.notice = notice;
    shown = new FrameOnShow(context);
    Viewport view = new Viewport(shown);
    stage = new StageViewModel(shown);
    viewport = new ViewportViewModel(view);
    playback = new PlaybackViewModel(context, shown);
    comparison = new ComparisonViewModel(context, shown);
    chat = new ChatViewModel(context, unsent);
    composer = new ComposerViewModel(context, chat, unsent);
    search = new SearchViewModel(context, chat);
    pictures = new PicturesViewModel(context);
    balloons = new BalloonsViewModel(context, shown, view);
    people = new PeopleViewModel(context);
    pinEditor = new PinEditorViewModel(context, shown, chat);
    pointer = new PointerViewModel(shown, view, pinEditor);
    pins = new PinsViewModel(context, shown, view, chat, comparison);
    filmstrip = new FilmstripViewModel(context, shown, pins);
  }

  /** Opens a room. The executor reads the pictures that are attached. */
  public static RoomViewModel open(
      RoomService rooms, String room, UiScheduler ui, Executor executor) {
    UiScope scope = ui.newScope();
    Notices notices = new Notices(scope);
    return open(
        RoomContext.of(rooms, room, scope, executor, notices),
        new NoticeViewModel(notices),
        new Unsent(rooms, scope, room),
        Interest.Frames.INLINE);
  }

  static RoomViewModel open(
      RoomContext context, NoticeViewModel notice, Unsent unsent, Interest.Frames frames) {
    RoomViewModel opened = new RoomViewModel(context, notice, unsent);
    opened.subscribe(frames);
    return opened;
  }

  public String name() {
    return context.room();
  }

  public NoticeViewModel notice() {
    return notice;
  }

  public StageViewModel stage() {
    return stage;
  }

  public PlaybackViewModel playback() {
    return playback;
  }

  public ViewportViewModel viewport() {
    return viewport;
  }

  public PointerViewModel pointer() {
    return pointer;
  }

  public FilmstripViewModel filmstrip() {
    return filmstrip;
  }

  public ChatViewModel chat() {
    return chat;
  }

  public ComposerViewModel composer() {
    return composer;
  }

  public SearchViewModel search() {
    return search;
  }

  public PicturesViewModel pictures() {
    return pictures;
  }

  public BalloonsViewModel balloons() {
    return balloons;
  }

  public PeopleViewModel people() {
    return people;
  }

  public PinsViewModel pins() {
    return pins;
  }

  public PinEditorViewModel pinEditor() {
    return pinEditor;
  }

  public ComparisonViewModel comparison() {
    return comparison;
  }

  @Override
  public void close() {
    context.ui().close();
  }

  /** Called again, it changes how images travel, and misses no message. */
  void subscribe(Interest.Frames frames) {
    context.events().subscribe(frames);
  }

  /** Steps away to that frame. */
  void visit(FrameId frame) {
    shown.visit(frame, () -> {});
  }
}
