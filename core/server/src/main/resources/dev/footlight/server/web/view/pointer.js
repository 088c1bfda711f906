/** @typedef {import("../types.js").Point} Point */

const SLACK = 5;

/** Hover, pan, pinch and zoom; click to pin; drag a point to where it should be. @param {HTMLElement} canvas @param {import("../state/room.js").Room} room */
export function listenToPointer(canvas, { viewport, editor, stage }) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {"click" | "point" | "pan"} */
  let gesture = "click";
  /** @param {MouseEvent} event @returns {Point} */
  const at = (event) => [event.offsetX, event.offsetY];
  const distance = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, at(event));
    if (pointers.size > 1 && !editor.isOpen) editor.cancel();
    editor.hover(at(event));
    gesture = pointers.size > 1 ? "pan" : editor.hovered ? "point" : "click";
    if (gesture === "point") editor.begin(at(event));
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), at(event)];
    if (!from) return editor.hover(to);
    if (gesture !== "pan" && distance(from, to) < SLACK) return;
    if (gesture === "point") return editor.setShouldBe(to);
    gesture = "pan";
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (other) viewport.zoomBy(distance(other, to) / Math.max(1, distance(other, from)), other);
    else viewport.panBy(to[0] - from[0], to[1] - from[1]);
    pointers.set(event.pointerId, to);
  };
  canvas.onpointerup = (event) => {
    if (!pointers.delete(event.pointerId) || gesture === "pan") return;
    if (gesture === "click") editor.begin(at(event));
    editor.open();
  };
  canvas.onpointercancel = (event) => {
    pointers.delete(event.pointerId);
    if (!editor.isOpen) editor.cancel();
  };
  canvas.onpointerleave = () => editor.hover(undefined);
  // A tap's mouse events come late, and would take the focus from the pin's field.
  canvas.ontouchend = (event) => event.preventDefault();
  canvas.onwheel = (event) => {
    event.preventDefault();
    viewport.zoomBy(Math.exp(-event.deltaY / 400), at(event));
  };
  /** @type {Record<string, (() => void) | undefined>} */
  const keys = {
    ArrowLeft: () => stage.browse(stage.index - 1),
    ArrowRight: () => stage.browse(stage.index + 1),
    " ": () => stage.follow(!stage.following),
    f: () => stage.follow(true),
    "+": () => viewport.zoomBy(1.5),
    "-": () => viewport.zoomBy(1 / 1.5),
    0: () => viewport.fit(),
  };
  canvas.onkeydown = (event) => void (event.ctrlKey || event.metaKey || keys[event.key]?.());
}
