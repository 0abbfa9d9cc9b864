import { addPlay, addPreset, addSave } from "./buttons";
import { all } from "./dom";
import { addDrawing } from "./drawing";
import { addExercise } from "./exercise";
import { Figure } from "./figure";
import { addHandle } from "./handle";
import { addWorkbench } from "./workbench";

for (const root of all(document, "form.figure")) {
  const figure = new Figure(root);
  for (const stage of all(root, "[data-handle]")) addHandle(figure, stage);
  for (const button of all(root, "[data-preset]")) addPreset(figure, button);
  for (const button of all(root, "[data-play]")) addPlay(figure, button);
  if (root.dataset.topic === "workbench") {
    addWorkbench(figure);
  } else {
    root.addEventListener("input", () => {
      figure.update();
    });
  }
  if (root.dataset.topic === "drawing") addDrawing(figure);
}
all(document, "form.exercise").forEach(addExercise);
for (const chapter of all(document, "section")) {
  all(chapter, "form:has([data-pane]), .stored").forEach((root, i) => {
    addSave(root, `${chapter.id}-${String(i + 1)}`);
  });
}

// Figures above a linked chapter push it down as they are first drawn, so follow it until the
// reader takes over.
const linked = document.getElementById(location.hash.slice(1).replace(/\?.*/, ""));
if (linked) {
  const growth = new ResizeObserver(() => {
    linked.scrollIntoView();
  });
  growth.observe(document.body);
  for (const action of ["wheel", "pointerdown", "keydown", "input", "hashchange"]) {
    addEventListener(action, () => {
      growth.disconnect();
    });
  }
}
