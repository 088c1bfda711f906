package dev.footlight.viewmodel;

import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.model.Dataset;
import dev.footlight.model.Fix;
import dev.footlight.model.FrameId;
import dev.footlight.model.Interest;
import dev.footlight.model.Presenter;
import dev.footlight.model.RoomService;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.internal.FrameOnShow;
import dev.footlight.viewmodel.internal.Notices;
import dev.footlight.viewmodel.internal.RoomContext;
import dev.footlight.viewmodel.internal.RoomSteps;
import dev.footlight.viewmodel.internal.Viewport;
import dev.footlight.viewmodel.internal.Workbench;
import dev.footlight.viewmodel.review.ChangesViewModel;
import dev.footlight.viewmodel.review.PointViewModel;
import dev.footlight.viewmodel.review.ProgressViewModel;
import dev.footlight.viewmodel.review.ToolsViewModel;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executor;

/** One open room. It holds a view model for each pane. Close it with its view. */
public final class RoomViewModel implements ViewModel, AutoCloseable {
  private final RoomContext context;
  private final RoomSteps steps;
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
  private final SuspectsViewModel suspects;
  private final ToolsViewModel tools;
  private final PointViewModel point;
  private final ChangesViewModel changes;
  private final ProgressViewModel progress;
  private final Map<String, List<Integer>> mirrorOrders = new HashMap<>();

  private RoomViewModel(RoomContext context, NoticeViewModel notice, Unsent unsent) {
    this.context = context;
    this.notice = notice;
    steps = new RoomSteps(context);
    shown = new FrameOnShow(context, steps);
    Viewport view = new Viewport(shown);
    stage = new StageViewModel(shown);
    viewport = new ViewportViewModel(view);
    playback = new PlaybackViewModel(context, shown);
    Workbench bench = Workbench.of(context, shown, steps, view, playback.mover());
    comparison = new ComparisonViewModel(context, shown, steps);
    chat = new ChatViewModel(context, unsent);
    people = new PeopleViewModel(context);
    composer = new ComposerViewModel(context, chat, unsent, new Mentions(context, people, chat));
    pictures = new PicturesViewModel(context);
    balloons = new BalloonsViewModel(context, shown, view);
    pins = new PinsViewModel(context, shown, view, chat, comparison, bench.fixer());
    pinEditor = new PinEditorViewModel(context, shown, view, chat, pins::unchoose);
    pointer = new PointerViewModel(shown, view, pinEditor, bench.hand(), new PinMarks(pins, view));
    search = new SearchViewModel(context, chat, pins);
    filmstrip = new FilmstripViewModel(context, shown, pins);
    tools = new ToolsViewModel(bench);
    point = new PointViewModel(bench, source -> mirrorOrders.getOrDefault(source, List.of()));
    changes = new ChangesViewModel(bench);
    progress = new ProgressViewModel(bench);
    suspects = new SuspectsViewModel(bench, pins.canAcceptProperty(), pins::unchoose);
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

  public SuspectsViewModel suspects() {
    return suspects;
  }

  public ToolsViewModel tools() {
    return tools;
  }

  public PointViewModel point() {
    return point;
  }

  public ChangesViewModel changes() {
    return changes;
  }

  public ProgressViewModel progress() {
    return progress;
  }

  @Override
  public void close() {
    context.ui().close();
  }

  /** Called again, it changes how images travel, and misses no message. */
  void subscribe(Interest.Frames frames) {
    context.events().subscribe(frames);
  }

  /** This member presents that dataset here. */
  void use(Presenter presenter, Dataset dataset) {
    mirrorOrders.put(dataset.source(), dataset.mirrorOrder());
    playback.use(presenter, dataset.source());
  }

  /** Every fix to that source, if all have been read here. Nudges under way are among them. */
  Optional<List<Fix>> fixesOf(String source) {
    point.letGo();
    return steps.fixesOf(source);
  }

  /** Steps away to that frame. */
  void visit(FrameId frame) {
    shown.visit(frame, () -> {});
  }
}
