import { balloonLayer } from "./balloons.js";
import { box, button, element, sendForm } from "./dom.js";
import { paint } from "./paint.js";
import { listenToPointer } from "./pointer.js";

/** @typedef {import("../state/room.js").Room} Room */

/** @param {Room} room */
export function stagePane(room) {
  const { stage, viewport, editor, pins } = room;
  const canvas = element("canvas", { tabIndex: 0, role: "img", ariaLabel: "Stage" });
  const mesh = element("input", { type: "checkbox", checked: true });
  const empty = box("empty", "Nothing is on this stage yet.");
  const hover = box("chip");
  const name = element("b");
  const presenter = box("detail");
  let due = 0;
  const repaint = () => {
    due ||= requestAnimationFrame(() => {
      due = 0;
      paint(canvas, room, mesh.checked);
    });
  };
  for (const model of [stage, viewport, editor, pins]) model.watch(repaint);
  mesh.onchange = repaint;
  new ResizeObserver(() => viewport.resize(canvas.clientWidth, canvas.clientHeight)).observe(canvas);
  listenToPointer(canvas, room);
  stage.watch(() => {
    empty.hidden = stage.shown !== undefined;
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
      "row bar",
      name,
      presenter,
      box("spacer"),
      element("label", { className: "row" }, mesh, "Mesh"),
      button("Fit", () => viewport.fit()),
    ),
    box("stage", canvas, empty, balloonLayer(room), hover, pinForm(editor, canvas)),
    controls(room),
  );
}

/** @param {Room} room */
function controls({ stage }) {
  const scrubber = element("input", {
    type: "range",
    ariaLabel: "Scrubber",
    oninput: () => stage.browse(scrubber.valueAsNumber),
  });
  const position = box("detail position");
  const follow = button("", () => stage.follow(!stage.following));
  const bar = box(
    "row bar",
    button("‹", () => stage.browse(stage.index - 1), "", "Previous frame"),
    button("›", () => stage.browse(stage.index + 1), "", "Next frame"),
    scrubber,
    position,
    follow,
  );
  stage.watch(() => {
    const frame = stage.shown?.frame;
    bar.hidden = !frame;
    scrubber.disabled = !frame?.count;
    scrubber.max = String(frame?.count ? frame.count - 1 : stage.index);
    scrubber.value = String(stage.index);
    position.textContent = `${(frame?.index ?? 0) + 1} ${frame?.count ? `/ ${frame.count}` : "· live"}`;
    follow.textContent = stage.following ? "Pause" : "Follow";
    follow.className = stage.following ? "" : "accent";
  });
  return bar;
}

/** @param {import("../state/pin-editor.js").PinEditor} editor @param {HTMLElement} canvas */
function pinForm(editor, canvas) {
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
  return card;
}
