package dev.footlight.desktop.internal;

import com.google.inject.AbstractModule;
import com.google.inject.Provides;
import dev.footlight.cli.internal.Launch;
import dev.footlight.desktop.internal.view.loading.ViewInjector;
import dev.footlight.desktop.internal.view.shell.Features;
import dev.footlight.desktop.internal.view.shell.ViewModels;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.scheduler.UiScope;
import dev.footlight.viewmodel.Dialogs;
import dev.footlight.viewmodel.Session;
import dev.footlight.viewmodel.Settings;
import dev.footlight.viewmodel.Storage;
import java.util.concurrent.Executor;

/** Binds the ports that the view models and the views are given. */
public final class AppModule extends AbstractModule {
  private final Launch launch;
  private final UiScheduler ui;
  private final Executor executor;

  public AppModule(Launch launch, UiScheduler ui, Executor executor) {
    this.launch = launch;
    this.ui = ui;
    this.executor = executor;
  }

  @Override
  protected void configure() {
    FileSettings settings =
        new FileSettings(launch.dataFolder().resolve("settings.properties"), ui, executor);
    bind(UiScheduler.class).toInstance(ui);
    bind(Executor.class).toInstance(executor);
    bind(FileSettings.class).toInstance(settings);
    bind(Settings.class).toInstance(settings);
    bind(Storage.class).toInstance(new FileStorage(launch.reader(), launch.dataFolder()));
    bind(Session.Joiner.class).toInstance(NetworkSession.joiner(launch, executor, ui));
    bind(FileChoosers.class).to(FxFileChoosers.class);
    bind(Dialogs.class).to(FxDialogs.class);
    install(new ViewModels());
    install(new Features());
  }

  /** A view works in a scope that closes when the view goes. */
  @Provides
  static UiScope scope(ViewInjector injector) {
    return injector.scope();
  }
}
