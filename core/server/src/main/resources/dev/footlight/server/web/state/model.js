/** State that views watch. Many changes in a row tell them once. */
export class Model {
  /** @type {(() => void)[]} */
  #watchers = [];
  #due = false;

  /** Runs the watcher now, and after each change. @param {() => void} watcher */
  watch(watcher) {
    this.#watchers.push(watcher);
    watcher();
  }

  changed() {
    if (this.#due) return;
    this.#due = true;
    queueMicrotask(() => {
      this.#due = false;
      for (const watcher of this.#watchers) watcher();
    });
  }
}
