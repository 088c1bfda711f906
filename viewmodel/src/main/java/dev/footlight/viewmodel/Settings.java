package dev.footlight.viewmodel;

/** What is remembered between runs. Called on the UI thread, so it must not wait for a disk. */
public interface Settings {
  String get(String key, String otherwise);

  void put(String key, String value);
}
