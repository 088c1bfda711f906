/** Which frames of the shown dataset are checked. */
export class Progress {
  #room;

  /** @param {import("./room.js").Room} room */
  constructor(room) {
    this.#room = room;
  }

  /** @returns {ReadonlySet<number>} */
  get checked() {
    const frame = this.#room.stage.dataset;
    return frame ? this.#room.steps.reviewOf(frame.source).checked : new Set();
  }

  get isChecked() {
    return this.checked.has(this.#room.stage.dataset?.index ?? -1);
  }

  /** As in "1,240 of 2,000 checked". */
  get summary() {
    const { stage, steps } = this.#room;
    if (!stage.dataset) return "";
    if (!steps.areLoaded(stage.dataset.source)) return "Loading the review…";
    return `${this.checked.size.toLocaleString("en")} of ${stage.dataset.count?.toLocaleString("en")} checked`;
  }

  /** Marks the frame, and goes to the next unchecked one. A key that comes before its frame marks nothing. */
  checkAndGoOn() {
    const { stage, frames, session } = this.#room;
    if (!stage.dataset || !stage.isSettled) return;
    this.mark(true);
    const next = this.#nextUnchecked();
    if (next) stage.visit(next, () => frames.expect(this.#nextUnchecked()));
    else session.tell("Every frame is checked.");
  }

  /** After the shown frame, and round from the start. */
  #nextUnchecked() {
    const { source = "", index = 0, count = 0 } = this.#room.stage.dataset ?? {};
    const { checked } = this;
    for (let ahead = 1; ahead < count; ahead++) {
      if (!checked.has((index + ahead) % count)) return { source, index: (index + ahead) % count };
    }
    return undefined;
  }

  /** @param {boolean} checked */
  mark(checked) {
    const { stage, steps, fixer } = this.#room;
    fixer.choose(undefined);
    if (!stage.dataset || checked === this.isChecked) return;
    steps.make(stage.dataset.source, {
      kind: checked ? "checked" : "unchecked",
      indices: [stage.dataset.index],
    });
  }
}
