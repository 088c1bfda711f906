import { actionBar } from "./actions.js";
import { alertLayer } from "./alerts.js";
import { balloonLayer } from "./balloons.js";
import { box, button, drawOnChange, element, sendForm } from "./dom.js";
import { magnifier } from "./magnifier.js";
import { paint } from "./paint.js";
import { listenToPointer } from "./pointer.js";
import { timeline } from "./timeline.js";
import { fixedBy, toolBar } from "./tools.js";

/** @typedef {import("../state/room.js").Room} Room */

/** @param {Room} room @param {HTMLElement} notice it goes over the picture, where it covers no control */
export function stagePane(room, notice) {
  const { stage, viewport, editor, pins, fixer, suspects } = room;
  const canvas = element("canvas", { tabIndex: 0, role: "img", ariaLabel: "Stage" });
  const mesh = element("input", { type: "checkbox", checked: true });
  const names = element("input", { type: "checkbox", className: "names" });
  const empty = box("empty", "Nothing is on this stage yet.");
  const hover = box("chip");
  const loading = box("chip loading");
  const name = element("bdi");
  const presenter = box("detail");
  mesh.onchange = names.onchange = drawOnChange([stage, viewport, editor, pins, fixer, suspects], () =>
    paint(canvas, room, { mesh: mesh.checked, names: names.checked }),
  );
  new ResizeObserver(() => viewport.resize(canvas.clientWidth, canvas.clientHeight)).observe(canvas);
  listenToPointer(canvas, room);
  stage.watch(() => {
    empty.hidden = stage.shown !== undefined || stage.isWaiting;
    loading.textContent = stage.isWaiting ? `Loading frame ${stage.index + 1}…` : "";
    name.textContent = stage.shown?.frame.path ?? stage.shown?.frame.name ?? "";
    presenter.textContent = stage.presenter
      ? `${stage.presenter} is presenting`
      : stage.shown
        ? "The presenter has gone"
        : "The stage is free";
  });
  editor.watch(
    () =>
      (hover.textContent = editor.hovered
        ? `${editor.hovered.title} · (${editor.hovered.at.join(", ")})`
        : ""),
  );
  return element(
    "section",
    {},
    box(
      "top",
      box(
        "row bar",
        box("about", element("b", {}, name), fixedBy(room), presenter),
        element("label", { className: "row" }, mesh, "Mesh"),
        element("label", { className: "row", title: "The points' names (5)" }, names, "Names"),
        button("Fit", () => viewport.fit()),
      ),
      toolBar(room),
    ),
    box(
      "stage",
      canvas,
      empty,
      balloonLayer(room),
      magnifier(room),
      hover,
      loading,
      notice,
      alertLayer(room),
      pinForm(room, canvas),
    ),
    actionBar(room),
    timeline(room),
  );
}

/** @param {Room} room @param {HTMLElement} canvas */
function pinForm({ editor, viewport }, canvas) {
  const title = element("b");
  const submit = (/** @type {string} */ text) => {
    editor.submit(text);
    return false;
  };
  const { form, input } = sendForm(
    "What is wrong here?",
    submit,
    button("Cancel", () => editor.cancel()),
    element("button", { className: "accent" }, "Pin"),
  );
  const card = element("div", { className: "pin-editor", hidden: true }, title, form);
  input.onkeydown = (event) => void (event.key === "Escape" && editor.cancel());
  editor.watch(() => {
    title.textContent = editor.title;
    if (card.hidden !== editor.isOpen) return;
    card.hidden = !editor.isOpen;
    input.value = "";
    (editor.isOpen ? input : canvas).focus();
  });
  const keepClear = () => {
    const spot = editor.pin && viewport.toView([editor.pin.x, editor.pin.y]);
    card.classList.toggle("above", !!spot && spot[1] > viewport.height / 2);
  };
  for (const model of [editor, viewport]) model.watch(keepClear);
  return card;
}
