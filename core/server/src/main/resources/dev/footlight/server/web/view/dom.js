/**
 * Makes an element. Strings become text nodes, so no text is ever read as markup.
 * @template {keyof HTMLElementTagNameMap} T
 * @param {T} tag
 * @param {Partial<HTMLElementTagNameMap[T]>} [properties]
 * @param {(Node | string | false | undefined)[]} children
 */
export function element(tag, properties = {}, ...children) {
  const made = document.createElement(tag);
  Object.assign(made, properties);
  made.append(...children.filter((child) => child !== false && child !== undefined));
  return made;
}

/** @param {string} className @param {(Node | string | false | undefined)[]} children */
export function box(className, ...children) {
  return element("div", { className }, ...children);
}

/** @param {string} text @param {() => void} onclick @param {string} [className] @param {string} [name] for one whose text is a symbol */
export function button(text, onclick, className = "", name) {
  return element(
    "button",
    { type: "button", className, onclick, ariaLabel: name ?? null, title: name ?? "" },
    text,
  );
}

/** A button that names its key. @param {string} text @param {string} key @param {() => void} onclick @param {string} [className] */
export function verb(text, key, onclick, className = "") {
  return element(
    "button",
    { type: "button", className: `verb ${className}`, onclick },
    `${text} `,
    element("kbd", {}, key),
  );
}

/** Options are changed in place, so that an open list stays open. @param {HTMLSelectElement} select @param {[value: string, text: string][]} options @param {string} chosen */
export function setOptions(select, options, chosen) {
  select.length = options.length;
  options.forEach(([value, text], i) => {
    const option = select.options[i];
    if (option.textContent !== text || option.value !== value) Object.assign(option, { text, value });
  });
  if (select.value !== chosen) select.value = chosen;
}

/** Draws before the next repaint whenever one of the models has changed. @param {import("../state/model.js").Model[]} models @param {() => void} draw */
export function drawOnChange(models, draw) {
  let due = 0;
  const redraw = () => {
    due ||= requestAnimationFrame(() => {
      due = 0;
      draw();
    });
  };
  for (const model of models) model.watch(redraw);
  return redraw;
}

/** A field that is emptied once `send` has taken its text. @param {string} name @param {(text: string) => boolean} send @param {Node[]} buttons */
export function sendForm(name, send, ...buttons) {
  const input = element("input", { placeholder: name, ariaLabel: name, autocomplete: "off" });
  const form = element("form", { className: "row" }, input, ...buttons);
  form.onsubmit = (event) => {
    event.preventDefault();
    if (send(input.value)) input.value = "";
  };
  return { form, input };
}

/** A member's name, in a colour that is always theirs. @param {string} name */
export function member(name) {
  const hash = name
    .split("")
    .reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) | 0, 0);
  return element("bdi", { className: `member hue-${((hash % 6) + 6) % 6}` }, name);
}

/**
 * Returns a function that makes the parent show those items. The nodes of items that stay are not
 * touched, so a selection or the focus in them stays too.
 * @template T
 * @param {HTMLElement} parent
 * @param {(item: T) => HTMLElement} draw
 */
export function keyedList(parent, draw) {
  /** @type {Map<T, HTMLElement>} */
  let nodes = new Map();
  return (/** @type {T[]} */ items) => {
    const next = new Map(items.map((item) => [item, nodes.get(item) ?? draw(item)]));
    for (const [item, node] of nodes) if (!next.has(item)) node.remove();
    let place = parent.firstChild;
    for (const node of next.values()) {
      if (node === place) place = place.nextSibling;
      else parent.insertBefore(node, place);
    }
    return (nodes = next);
  };
}
