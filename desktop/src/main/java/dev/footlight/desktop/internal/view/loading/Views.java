package dev.footlight.desktop.internal.view.loading;

import com.google.inject.Injector;
import de.saxsys.mvvmfx.FluentViewLoader;
import de.saxsys.mvvmfx.JavaView;
import de.saxsys.mvvmfx.ViewModel;
import dev.footlight.scheduler.Cancellable;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import jakarta.inject.Inject;

/** Loads views that end together: those of the window, of a workspace or of a room. */
public final class Views implements Cancellable {
  private final ViewInjector injector;
  private final UiScope scope;

  @Inject
  Views(ViewInjector injector, UiScope scope) {
    this.injector = injector;
    this.scope = scope;
  }

  /** For the views that last as long as the injector's window. */
  public static Views ofWindow(Injector injector) {
    return new Views(
        injector.getInstance(ViewInjector.class),
        injector.getInstance(UiScheduler.class).newScope());
  }

  /** mvvmFX asks Guice for the view and for its view model, and then calls {@code initialize}. */
  public <V extends JavaView<? extends M>, M extends ViewModel> V load(Class<V> view) {
    return injector.within(
        scope, () -> FluentViewLoader.<V, M>javaView(view).load().getCodeBehind());
  }

  /** Makes a part that has no view model of its own. */
  public <T> T make(Class<T> part) {
    return injector.within(scope, () -> injector.instanceOf(part));
  }

  /** For views that end sooner than these. */
  public Views child() {
    return new Views(injector, scope.newScope());
  }

  /** Ends all that these views watch and wait for, so that they can be collected. */
  @Override
  public void cancel() {
    scope.close();
  }
}
