package dev.footlight.desktop.internal.view.shell;

import static java.util.Objects.requireNonNull;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.footlight.desktop.internal.view.loading.RoomName;
import dev.footlight.viewmodel.BalloonsViewModel;
import dev.footlight.viewmodel.ChatViewModel;
import dev.footlight.viewmodel.ComparisonViewModel;
import dev.footlight.viewmodel.ComposerViewModel;
import dev.footlight.viewmodel.DatasetViewModel;
import dev.footlight.viewmodel.FilmstripViewModel;
import dev.footlight.viewmodel.InviteViewModel;
import dev.footlight.viewmodel.JoinViewModel;
import dev.footlight.viewmodel.MainViewModel;
import dev.footlight.viewmodel.NoticeViewModel;
import dev.footlight.viewmodel.PeopleViewModel;
import dev.footlight.viewmodel.PicturesViewModel;
import dev.footlight.viewmodel.PinEditorViewModel;
import dev.footlight.viewmodel.PinsViewModel;
import dev.footlight.viewmodel.PlaybackViewModel;
import dev.footlight.viewmodel.PointerViewModel;
import dev.footlight.viewmodel.PreferencesViewModel;
import dev.footlight.viewmodel.RoomViewModel;
import dev.footlight.viewmodel.RoomsViewModel;
import dev.footlight.viewmodel.SearchViewModel;
import dev.footlight.viewmodel.StageViewModel;
import dev.footlight.viewmodel.ViewportViewModel;
import dev.footlight.viewmodel.WorkspaceViewModel;
import dev.footlight.viewmodel.review.ChangesViewModel;
import dev.footlight.viewmodel.review.PointViewModel;
import dev.footlight.viewmodel.review.ProgressViewModel;
import dev.footlight.viewmodel.review.ToolsViewModel;
import dev.footlight.viewmodel.saving.SaveViewModel;
import dev.footlight.viewmodel.suspects.SuspectsViewModel;

/**
 * Lets a view ask for any view model by its type. It gets that of the workspace and the room that
 * are open as it is loaded.
 */
public final class ViewModels extends AbstractModule {

  @Provides
  static NoticeViewModel notice(MainViewModel main) {
    return main.notice();
  }

  @Provides
  static PreferencesViewModel preferences(MainViewModel main) {
    return main.preferences();
  }

  @Provides
  static JoinViewModel join(MainViewModel main) {
    return main.join();
  }

  @Provides
  static DatasetViewModel dataset(MainViewModel main) {
    return main.dataset();
  }

  @Provides
  static WorkspaceViewModel workspace(MainViewModel main) {
    return requireNonNull(main.workspaceProperty().get(), "No room has been joined.");
  }

  @Provides
  static RoomsViewModel rooms(WorkspaceViewModel workspace) {
    return workspace.rooms();
  }

  @Provides
  static InviteViewModel invite(WorkspaceViewModel workspace) {
    return workspace.invite();
  }

  @Provides
  static RoomViewModel room(WorkspaceViewModel workspace) {
    return workspace.room();
  }

  @Provides
  @RoomName
  static String roomName(RoomViewModel room) {
    return room.name();
  }

  @Provides
  static StageViewModel stage(RoomViewModel room) {
    return room.stage();
  }

  @Provides
  static PlaybackViewModel playback(RoomViewModel room) {
    return room.playback();
  }

  @Provides
  static ViewportViewModel viewport(RoomViewModel room) {
    return room.viewport();
  }

  @Provides
  static PointerViewModel pointer(RoomViewModel room) {
    return room.pointer();
  }

  @Provides
  static FilmstripViewModel filmstrip(RoomViewModel room) {
    return room.filmstrip();
  }

  @Provides
  static BalloonsViewModel balloons(RoomViewModel room) {
    return room.balloons();
  }

  @Provides
  static ComparisonViewModel comparison(RoomViewModel room) {
    return room.comparison();
  }

  @Provides
  static ChatViewModel chat(RoomViewModel room) {
    return room.chat();
  }

  @Provides
  static ComposerViewModel composer(RoomViewModel room) {
    return room.composer();
  }

  @Provides
  static SearchViewModel search(RoomViewModel room) {
    return room.search();
  }

  @Provides
  static PicturesViewModel pictures(RoomViewModel room) {
    return room.pictures();
  }

  @Provides
  static PeopleViewModel people(RoomViewModel room) {
    return room.people();
  }

  @Provides
  static PinsViewModel pins(RoomViewModel room) {
    return room.pins();
  }

  @Provides
  static PinEditorViewModel pinEditor(RoomViewModel room) {
    return room.pinEditor();
  }

  @Provides
  static SuspectsViewModel suspects(RoomViewModel room) {
    return room.suspects();
  }

  @Provides
  static ToolsViewModel tools(RoomViewModel room) {
    return room.tools();
  }

  @Provides
  static PointViewModel point(RoomViewModel room) {
    return room.point();
  }

  @Provides
  static ChangesViewModel changes(RoomViewModel room) {
    return room.changes();
  }

  @Provides
  static ProgressViewModel progress(RoomViewModel room) {
    return room.progress();
  }

  @Provides
  static SaveViewModel saving(MainViewModel main) {
    return main.saving();
  }
}
