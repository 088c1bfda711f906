package dev.footlight.desktop.internal.view.loading;

import static java.util.Objects.requireNonNull;

import com.google.inject.Injector;
import de.saxsys.mvvmfx.MvvmFX;
import dev.footlight.scheduler.UiScope;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A window's Guice injector, as mvvmFX's. It knows the scope of the view that is being loaded. */
@Singleton
public final class ViewInjector {
  private final Injector injector;
  private @Nullable UiScope loading;

  @Inject
  ViewInjector(Injector injector) {
    this.injector = injector;
  }

  /** The scope that closes when the view that is being loaded goes. */
  public UiScope scope() {
    return requireNonNull(loading, "Only what Views loads can be given a UiScope.");
  }

  <T> T within(UiScope scope, Supplier<T> load) {
    // mvvmFX has one injector for the whole process, which may have several windows.
    MvvmFX.setCustomDependencyInjector(this::instanceOf);
    UiScope outer = loading;
    loading = scope;
    try {
      return load.get();
    } finally {
      loading = outer;
    }
  }

  <T> T instanceOf(Class<T> type) {
    return injector.getInstance(type);
  }
}
