/** @typedef {import("../types.js").Point} Point */

const SLACK = 5;

/** Hover, pan, pinch and zoom. Clicks, and drags that start on a point, go to the tool in hand, but a click on a pin opens it. @param {HTMLElement} canvas @param {import("../state/room.js").Room} room */
export function listenToPointer(canvas, { viewport, editor, fixer, pins }) {
  /** @type {Map<number, Point>} */
  const pointers = new Map();
  /** @type {"click" | "hold" | "drag" | "pan"} */
  let gesture = "click";
  /** @type {typeof editor | typeof fixer} */
  let tool = editor;
  /** @type {import("../types.js").Thread | undefined} */
  let pressedPin;
  /** @param {MouseEvent} event @returns {Point} */
  const at = (event) => [event.offsetX, event.offsetY];
  const distance = (/** @type {Point} */ a, /** @type {Point} */ b) => Math.hypot(a[0] - b[0], a[1] - b[1]);

  canvas.onpointerdown = (event) => {
    if (event.button !== 0) return;
    canvas.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, at(event));
    if (pointers.size > 1 && !editor.isOpen) tool.cancel();
    tool = fixer.isOn && !editor.isOpen ? fixer : editor;
    editor.hover(at(event), event.pointerType === "touch");
    pressedPin = pins.meantAt(at(event), event.pointerType === "touch");
    gesture = pointers.size > 1 ? "pan" : tool.grab(at(event)) ? "hold" : "click";
  };
  canvas.onpointermove = (event) => {
    const [from, to] = [pointers.get(event.pointerId), at(event)];
    if (!from) return editor.hover(to);
    if ((gesture === "click" || gesture === "hold") && distance(from, to) < SLACK) return;
    gesture = gesture === "hold" || gesture === "drag" ? "drag" : "pan";
    pointers.set(event.pointerId, to);
    editor.hover(undefined);
    const other = [...pointers].find(([id]) => id !== event.pointerId)?.[1];
    if (gesture === "drag") tool.drag(to);
    else if (other) viewport.zoomBy(distance(other, to) / Math.max(1, distance(other, from)), other);
    else viewport.panBy(to[0] - from[0], to[1] - from[1]);
  };
  canvas.onpointerup = (event) => {
    if (!pointers.delete(event.pointerId) || gesture === "pan") return;
    if (pressedPin && gesture !== "drag") {
      tool.cancel();
      pins.open(pressedPin);
    } else if (gesture === "click") tool.click(at(event));
    else tool.drop();
    if (tool === fixer) editor.hover(undefined);
  };
  canvas.onpointercancel = (event) => {
    pointers.delete(event.pointerId);
    if (!editor.isOpen) tool.cancel();
  };
  canvas.onpointerleave = () => editor.hover(undefined);
  // A tap's mouse events come late, and would take the focus from the pin's field.
  canvas.ontouchend = (event) => event.preventDefault();
  canvas.onwheel = (event) => {
    event.preventDefault();
    viewport.zoomBy(Math.exp(-event.deltaY / 400), at(event));
  };
}
