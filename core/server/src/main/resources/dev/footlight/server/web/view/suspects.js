import { pointName } from "../state/overlay.js";
import { LIKELY } from "../state/suspects.js";
import { box, button, element, keyedList, setOptions } from "./dom.js";

/**
 * @typedef {import("../state/room.js").Room} Room
 * @typedef {import("../types.js").Suspect} Suspect
 */

const ROWS = 100;

/** @param {Room} room */
export function suspectsPane(room) {
  const { suspects } = room;
  const notes = box("notes detail text");
  const empty = box("empty");
  const list = box("");
  // Only a stretch of a long list is in the page: the one around the chosen suspect.
  let first = 0;
  /** @type {Suspect | undefined} */
  let chosen;
  const turn = (/** @type {number} */ rows) => {
    first += rows;
    show();
    scroller.scrollTop = rows > 0 ? 0 : scroller.scrollHeight;
  };
  const worse = button("Earlier suspects", () => turn(-ROWS), "older");
  const more = button("More suspects", () => turn(ROWS), "older");
  const settledToo = element("input", {
    type: "checkbox",
    onchange: () => suspects.setFilter({ settled: settledToo.checked }),
  });
  const settled = element(
    "label",
    { className: "row filter detail" },
    settledToo,
    "Fixed and dismissed ones too",
  );
  const scroller = box("scroll", notes, empty, worse, list, more, settled);
  const showRows = keyedList(list, (/** @type {Suspect} */ suspect) => row(suspect, suspects));
  const show = () => {
    const { listed } = suspects;
    const moved = chosen !== suspects.chosen;
    chosen = suspects.chosen;
    const place = chosen ? listed.indexOf(chosen) : -1;
    if (moved && place >= 0) first = place - (place % ROWS);
    if (first >= listed.length) first = 0;
    const rows = showRows(listed.slice(first, first + ROWS));
    for (const [suspect, node] of rows) {
      node.ariaCurrent = String(suspect === chosen);
      node.dataset.fate = suspects.fateOf(suspect) ?? "";
    }
    if (moved && chosen) rows.get(chosen)?.scrollIntoView({ block: "nearest" });
    worse.hidden = first === 0;
    more.hidden = first + ROWS >= listed.length;
    notes.textContent = suspects.feed.notes.join("\n");
    empty.hidden = listed.length > 0;
    empty.textContent =
      suspects.summary || "When a dataset is on the stage, the labels that look wrong are listed here.";
    settled.hidden = !suspects.feed.all.some((suspect) => suspects.fateOf(suspect));
  };
  suspects.watch(show);
  return box("page suspects", filters(room), scroller);
}

/** @param {Suspect} suspect @param {Room["suspects"]} suspects */
function row(suspect, suspects) {
  const { index, name, kind, score, reason } = suspect;
  const about = [kind, score < LIKELY && "possible", `frame ${index + 1}`, name];
  return element(
    "button",
    {
      type: "button",
      className: score < LIKELY ? "suspect-row possible" : "suspect-row",
      onclick: () => suspects.choose(suspect),
    },
    box("text", reason),
    box("detail", about.filter(Boolean).join(" · ")),
  );
}

/** @param {Room} room */
function filters({ suspects, stage }) {
  const kind = element("select", {
    ariaLabel: "Kind",
    onchange: () => suspects.setFilter({ kind: kind.value }),
  });
  const point = element("select", {
    ariaLabel: "Point",
    onchange: () => suspects.setFilter({ point: point.value ? Number(point.value) : undefined }),
  });
  const possible = element("input", {
    type: "checkbox",
    onchange: () => suspects.setFilter({ possible: possible.checked }),
  });
  const bar = box(
    "row filter",
    kind,
    point,
    element("label", { className: "row" }, possible, "Possible too"),
  );
  /** A suspect gives only its points' numbers, so their names come from the frames. @type {import("../types.js").Shape | undefined} */
  let named;
  const show = () => {
    const { feed, filter } = suspects;
    const kinds = new Set([filter.kind, ...feed.all.map((suspect) => suspect.kind)]);
    const points = new Set(feed.all.flatMap((suspect) => suspect.points.map((fault) => fault.point)));
    if (filter.point !== undefined) points.add(filter.point);
    bar.hidden = !feed.all.length;
    setOptions(
      kind,
      [...kinds.add("")].sort().map((name) => [name, name || "Any kind"]),
      filter.kind,
    );
    const options = [...points]
      .sort((a, b) => a - b)
      .map((i) => /** @type {[string, string]} */ ([String(i), pointName(named, i)]));
    setOptions(point, [["", "Any point"], ...options], String(filter.point ?? ""));
  };
  suspects.feed.watch(show);
  suspects.watch(() => (possible.checked = suspects.filter.possible));
  stage.watch(() => {
    const shape = stage.dataset?.shapes[0];
    if (!shape || String(shape.names) === String(named?.names)) return;
    named = shape;
    show();
  });
  return bar;
}
