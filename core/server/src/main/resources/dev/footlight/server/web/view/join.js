import { box, element, sendForm } from "./dom.js";

/** Asks until `join` takes the name. @param {(name: string) => Promise<string>} join @returns {Promise<string>} */
export function askName(join) {
  return new Promise((resolve) => {
    const error = element("p", { className: "error", role: "alert" });
    const submit = element("button", { className: "accent" }, "Join");
    const { form, input } = sendForm(
      "Your name",
      (name) => {
        submit.disabled = true;
        join(name.trim()).then(resolve, (refusal) => {
          error.textContent = refusal.message;
          submit.disabled = false;
        });
        return false;
      },
      submit,
    );
    showCard(
      element("p", {}, "You are invited to a room. Pick the name that the others will see."),
      form,
      error,
    );
    input.focus();
  });
}

/** @param {string} reason */
export function showDeadEnd(reason) {
  showCard(element("p", { role: "alert" }, reason));
}

/** @param {Node[]} content */
function showCard(...content) {
  document.body.replaceChildren(box("welcome", element("h1", {}, "Footlight"), ...content));
}
