// <form class="exercise" data-topic data-name data-unit> holds a question; this adds the rest.

import { create } from "./dom";
import { Figure } from "./figure";

export function addExercise(root: HTMLElement): void {
  const { name = "", unit = "" } = root.dataset;
  const field = create("input", { name: "answer", autocomplete: "off", spellcheck: "false" });
  const reveal = create("button", { type: "button" }, "Show the working");
  const verdict = create("output", { "data-show": "verdict", "data-blank": "" });
  root.append(
    create("input", { type: "hidden", name: "exercise", value: name }),
    create("input", { type: "hidden", name: "reveal" }),
    create(
      "div",
      { class: "actions" },
      create("label", {}, "Answer ", field, ` ${unit}`),
      create("button", {}, "Check"),
      reveal,
      verdict,
    ),
    create("div", { class: "notes", "aria-live": "polite" }),
  );
  const figure = new Figure(root);
  field.addEventListener("input", () => {
    verdict.textContent = "";
  });
  root.addEventListener("submit", () => {
    figure.controls.set({ reveal: "" });
    figure.update();
  });
  reveal.addEventListener("click", () => {
    figure.controls.set({ reveal: "yes" });
    figure.update();
  });
}
