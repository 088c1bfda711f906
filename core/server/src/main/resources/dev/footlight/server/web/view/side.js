import { chatPane } from "./chat.js";
import { button, element } from "./dom.js";
import { peoplePane } from "./people.js";
import { pinsPane } from "./pins.js";
import { suspectsPane } from "./suspects.js";

const [CHAT, SUSPECTS, PINS, PEOPLE] = [0, 1, 2, 3];

/** The tabs. On a phone they fold away, to leave the screen to a dataset's picture; elsewhere folding changes nothing. @param {import("../state/room.js").Room} room */
export function sidePane(room) {
  const { stage, pins, suspects } = room;
  const pages = [chatPane(room), suspectsPane(room), pinsPane(room), peoplePane(room)];
  const tabs = ["Chat", "Suspects", "Pins", "People"].map((title, i) => button(title, () => tap(i)));
  const pane = element("aside", {}, element("nav", {}, ...tabs), ...pages);
  const show = (/** @type {number} */ chosen, /** @type {boolean} */ folded) => {
    pane.classList.toggle("folded", folded);
    pages.forEach((page, i) => {
      page.hidden = i !== chosen;
      tabs[i].ariaPressed = String(i === chosen);
    });
  };
  const shown = () => pages.findIndex((page) => !page.hidden);
  const tap = (/** @type {number} */ i) => show(i, i === shown() && !pane.classList.contains("folded"));
  const count = (/** @type {number} */ tab, /** @type {number} */ number) =>
    (tabs[tab].dataset.count = String(number));
  show(CHAT, false);
  pins.watch(() => count(PINS, [...pins.all.values()].filter((thread) => !thread.resolved).length));
  suspects.watch(() => count(SUSPECTS, suspects.listed.length));
  room.watch(() => count(PEOPLE, room.members.length));
  whenNew(
    stage,
    () => !!stage.dataset,
    () => show(shown(), !pane.matches(":focus-within")),
  );
  whenNew(
    pins,
    () => pins.choices,
    () => show(PINS, false),
  );
  whenNew(
    suspects,
    () => !!suspects.chosen,
    () => show(SUSPECTS, true),
  );
  pages[SUSPECTS].addEventListener("click", ({ target }) => {
    if (/** @type {HTMLElement} */ (target).closest(".suspect-row")) show(SUSPECTS, true);
  });
  return pane;
}

/** Acts each time that the value changes to a truthy one. @param {import("../state/model.js").Model} model @param {() => unknown} read @param {() => void} act */
function whenNew(model, read, act) {
  /** @type {unknown} */
  let last;
  model.watch(() => {
    const value = read();
    if (value && value !== last) act();
    last = value;
  });
}
