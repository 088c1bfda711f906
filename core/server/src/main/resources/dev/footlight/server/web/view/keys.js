/** @typedef {Record<string, (() => void) | undefined>} Keys */

/** Held down, these would judge frames that nobody has seen, or flicker. */
const ONCE = new Set(["a", "d", "enter", "h", "w", "x"]);
/** A control with the focus keeps the keys that work it. */
const CONTROLS_OWN = { button: /^(enter| )$/, select: /^(enter| |arrow.*)$/, "[type=checkbox]": /^ $/ };

/** Plain keys act when no text field has the focus, and Esc goes back to the stage. @param {import("../state/room.js").Room} room @param {HTMLElement} main */
export function listenToKeys(room, main) {
  const focusStage = () => main.querySelector("canvas")?.focus({ preventScroll: true });
  const toggleNames = () => /** @type {HTMLElement} */ (main.querySelector(".names")).click();
  document.onkeydown = (event) => {
    const target = /** @type {HTMLElement} */ (event.target);
    const key = event.key.toLowerCase();
    if (event.isComposing || event.altKey || target.closest("dialog")) return;
    if (target.matches("input:not([type])")) return void (key === "escape" && focusStage());
    if (Object.entries(CONTROLS_OWN).some(([control, own]) => target.matches(control) && own.test(key)))
      return;
    /** @type {Keys} */
    const keys = { ...keysOf(room, event.shiftKey), 5: toggleNames };
    const action = keys[event.ctrlKey || event.metaKey ? `ctrl+${key}` : key];
    if (!action) return;
    event.preventDefault();
    if (!event.repeat || !ONCE.has(key)) action();
  };
  // A clicked button would keep the focus, and take the next Enter.
  main.onclick = ({ detail }) => {
    if (detail > 0 && document.activeElement?.matches("button, [type=checkbox]")) focusStage();
  };
}

/** @param {import("../state/room.js").Room} room @param {boolean} shift @returns {Keys} */
function keysOf(room, shift) {
  const { stage, viewport, fixer, editor } = room;
  return {
    arrowleft: () => stage.browse(stage.index - 1),
    arrowright: () => stage.browse(stage.index + 1),
    " ": () => stage.stayOrGoOn(),
    f: () => stage.follow(true),
    "+": () => viewport.zoomBy(1.5),
    // The same key, without Shift.
    "=": () => viewport.zoomBy(1.5),
    "-": () => viewport.zoomBy(1 / 1.5),
    0: () => viewport.fit(),
    escape: () => (editor.pin ? editor.cancel() : fixer.letGo()),
    ...(stage.dataset && !editor.pin && reviewKeys(room, shift)),
    ...(fixer.chosen && nudgeKeys(fixer, shift ? 10 : 1)),
  };
}

/** @param {import("../state/room.js").Room} room @param {boolean} shift @returns {Keys} */
function reviewKeys({ fixer, suspects, pins, progress, undo }, shift) {
  return {
    s: () => suspects.step(shift ? -1 : 1),
    a: () => (pins.offered ? pins.accept(pins.offered) : suspects.accept()),
    d: () => suspects.dismiss(),
    enter: () => (shift ? progress.mark(false) : progress.checkAndGoOn()),
    v: () => fixer.use(true),
    i: () => fixer.use(false),
    ",": () => fixer.chooseNext(-1),
    ".": () => fixer.chooseNext(1),
    delete: () => fixer.unlabel(),
    // The key that a Mac calls Delete.
    backspace: () => fixer.unlabel(),
    h: () => fixer.toggleHidden(),
    w: () => fixer.toggleSwapping(),
    x: () => fixer.exchangeSides(),
    "ctrl+z": () => (shift ? undo.redo() : undo.undo()),
    "ctrl+y": () => undo.redo(),
  };
}

/** @param {import("../state/fixer.js").Fixer} fixer @param {number} pixels @returns {Keys} */
function nudgeKeys(fixer, pixels) {
  return {
    arrowleft: () => fixer.nudge(-pixels, 0),
    arrowright: () => fixer.nudge(pixels, 0),
    arrowup: () => fixer.nudge(0, -pixels),
    arrowdown: () => fixer.nudge(0, pixels),
  };
}
