package dev.footlight.desktop.internal;

import static java.util.Objects.requireNonNull;

import dev.footlight.model.internal.Failures;
import dev.footlight.protocol.internal.security.PrivateFiles;
import dev.footlight.scheduler.Trigger;
import dev.footlight.scheduler.UiScheduler;
import dev.footlight.viewmodel.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;

/** Settings in a file. It writes only what it has changed, since two windows may share the file. */
final class FileSettings implements Settings {
  private static final System.Logger LOG = System.getLogger(FileSettings.class.getName());

  private final Path file;
  private final Executor executor;
  private final Properties values;
  private final Map<String, String> changed = new ConcurrentHashMap<>();
  private final Trigger saving;

  FileSettings(Path file, UiScheduler ui, Executor executor) {
    this.file = file;
    this.executor = executor;
    values = read(file);
    saving = ui.throttle(Duration.ofSeconds(2), this::save);
  }

  @Override
  public String get(String key, String otherwise) {
    return values.getProperty(key, otherwise);
  }

  @Override
  public void put(String key, String value) {
    if (!value.equals(values.setProperty(key, value))) {
      changed.put(key, value);
      saving.request();
    }
  }

  void save() {
    executor.execute(this::write);
  }

  private synchronized void write() {
    Map<String, String> batch = Map.copyOf(changed);
    Properties merged = read(file);
    merged.putAll(batch);
    try {
      PrivateFiles.createFolder(requireNonNull(file.toAbsolutePath().getParent()));
      PrivateFiles.write(file, merged);
      batch.forEach(changed::remove);
    } catch (IOException e) {
      LOG.log(System.Logger.Level.WARNING, "The settings were not saved: " + Failures.describe(e));
    }
  }

  private static Properties read(Path file) {
    try {
      return PrivateFiles.read(file);
    } catch (IOException | IllegalArgumentException e) {
      LOG.log(
          System.Logger.Level.WARNING, "The settings could not be read: " + Failures.describe(e));
      return new Properties();
    }
  }
}
