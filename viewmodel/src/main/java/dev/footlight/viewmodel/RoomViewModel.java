package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Frame;
import dev.footlight.model.Interest;
import dev.footlight.model.Message;
import dev.footlight.model.RoomException;
import dev.footlight.model.RoomListener;
import dev.footlight.model.RoomService;
import dev.footlight.model.StageState;
import dev.footlight.scheduler.LatestWins;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import java.util.List;
import java.util.concurrent.Executor;

/** One open room. It subscribes, and hands each event to the panes. Close it with its view. */
public final class RoomViewModel implements ViewModel, AutoCloseable {
  private final RoomContext context;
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
  private final LatestWins subscription = new LatestWins();
  private long lastSeen = -1;

  private RoomViewModel(RoomContext context, Unsent unsent) {
    this.context = context;
    stage = new StageViewModel(context);
    viewport = new ViewportViewModel(stage);
    playback = new PlaybackViewModel(context, stage);
    comparison = new ComparisonViewModel(context, stage);
    chat = new ChatViewModel(context, unsent);
    composer = new ComposerViewModel(context, chat, unsent);
    search = new SearchViewModel(context, chat);
    pictures = new PicturesViewModel(context);
    balloons = new BalloonsViewModel(context, stage, viewport);
    people = new PeopleViewModel(context);
    pinEditor = new PinEditorViewModel(context, stage, chat);
    pointer = new PointerViewModel(stage, viewport, pinEditor);
    pins =
        new PinsViewModel(
            context,
            stage,
            chat,
            pin -> {
              viewport.zoomTo(pin.spot());
              comparison.begin();
            });
    filmstrip = new FilmstripViewModel(context, stage, pins);
    context.ui().own(subscription);
  }

  /** Opens a room. The executor reads the pictures that are attached. */
  public static RoomViewModel open(
      RoomService rooms, String room, UiScheduler ui, Executor executor) {
    UiScope scope = ui.newScope();
    return open(
        new RoomContext(rooms, room, scope, executor, new NoticeViewModel(scope)),
        new Unsent(rooms, scope, room),
        Interest.Frames.INLINE);
  }

  static RoomViewModel open(RoomContext context, Unsent unsent, Interest.Frames frames) {
    RoomViewModel opened = new RoomViewModel(context, unsent);
    opened.subscribe(frames);
    return opened;
  }

  public String name() {
    return context.room();
  }

  public NoticeViewModel notice() {
    return context.notice();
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
    Interest interest = lastSeen < 0 ? Interest.live() : Interest.since(lastSeen);
    subscription.start(
        () ->
            context
                .rooms()
                .subscribe(context.room(), interest.withFrames(frames), new Events(frames)));
  }

  private final class Events implements RoomListener {
    private final Interest.Frames frames;

    Events(Interest.Frames frames) {
      this.frames = frames;
    }

    @Override
    public void onSubscribed(long last) {
      lastSeen = lastSeen < 0 ? last : lastSeen;
      chat.onSubscribed(last);
      balloons.onSubscribed(last);
      pins.onSubscribed();
    }

    @Override
    public void onMessages(List<Message> messages) {
      lastSeen = messages.get(messages.size() - 1).seq();
      chat.onMessages(messages);
      balloons.onMessages(messages);
      pins.onMessages(messages);
      people.onMessages(messages);
      search.onMessages(messages);
    }

    @Override
    public void onLogReplaced() {
      lastSeen = -1;
      chat.onLogReplaced();
      pins.onLogReplaced();
      context
          .notice()
          .tell(
              "The server's history was replaced, as by a restored backup. This is the history that"
                  + " it has now.");
      subscribe(frames);
    }

    @Override
    public void onFrame(Frame frame) {
      stage.onFrame(frame);
    }

    @Override
    public void onStage(StageState state) {
      playback.onStage(state);
      filmstrip.onStage();
    }

    @Override
    public void onPresence(List<String> members) {
      people.onPresence(members);
    }

    @Override
    public void onTyping(String member) {
      people.onTyping(member);
    }

    @Override
    public void onRefused(RoomException reason) {
      context.notice().failed(reason);
    }
  }
}
