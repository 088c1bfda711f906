import { pointName } from "../state/overlay.js";
import { box, element, setOptions, verb } from "./dom.js";

/** @typedef {import("../state/room.js").Room} Room */

const MOST_UNLABELLED = 500;

/** Fix or Pin, undo and redo. A live stream has none of it. @param {Room} room */
export function toolBar(room) {
  const { stage, fixer, undo, steps } = room;
  const fix = verb("Fix", "V", () => fixer.use(true));
  const pin = verb("Pin", "I", () => fixer.use(false));
  const back = verb("Undo", "Ctrl+Z", () => undo.undo());
  const forth = verb("Redo", "Ctrl+Y", () => undo.redo());
  fix.title = "Drag a point to move it";
  pin.title = "Click a point to say something about it";
  const bar = box("row bar tools", box("toggle", fix, pin), back, forth, unlabelledPoints(room));
  const show = () => {
    bar.hidden = !stage.dataset;
    fix.ariaPressed = String(fixer.isOn);
    pin.ariaPressed = String(!fixer.isOn);
    back.disabled = !undo.canUndo;
    forth.disabled = !undo.canRedo;
  };
  for (const model of [stage, fixer, undo, steps]) model.watch(show);
  return bar;
}

/** Who has changed the shown frame. @param {Room} room */
export function fixedBy({ stage, fixer, steps }) {
  const badge = box("fixed-by");
  const show = () => {
    const members = new Set(
      fixer.labels.changes.filter((change) => !change.conflict).map((change) => change.by),
    );
    badge.textContent = members.size ? `Fixed by ${[...members].join(", ")}` : "";
  };
  for (const model of [stage, steps]) model.watch(show);
  return badge;
}

/** The points that cannot be clicked, since they have no place. @param {Room} room */
function unlabelledPoints({ stage, fixer, steps }) {
  const select = element("select", { ariaLabel: "Place a point that is not labelled" });
  select.title = "Place a point that is not labelled. Comma and full stop also choose a point.";
  select.onchange = () => {
    const [shape, point] = select.value.split(" ").map(Number);
    if (select.value) fixer.choose({ shape, point });
    select.blur();
  };
  const show = () => {
    const options = stage.dataset ? unlabelled(fixer.labels.shapes) : [];
    select.disabled = !options.length;
    setOptions(select, [["", "Place…"], ...options.slice(0, MOST_UNLABELLED)], "");
  };
  for (const model of [stage, steps]) model.watch(show);
  return select;
}

/** @param {import("../types.js").Shape[]} shapes @returns {[string, string][]} */
function unlabelled(shapes) {
  return shapes.flatMap((shape, i) => {
    const owner = shapes.length > 1 ? ` of ${shape.label || "shape"} ${i}` : "";
    return shape.points.flatMap((place, point) =>
      place ? [] : [/** @type {[string, string]} */ ([`${i} ${point}`, pointName(shape, point) + owner])],
    );
  });
}
