// A point on a pane that sets a figure's x and y, by dragging, by the arrow keys or by hovering.

import { create, one } from "./dom";
import type { Figure } from "./figure";
import { arrowKeys, Stage } from "./stage";

/** `stage` has data-handle="its name", and may have data-limits="X0 X1 Y0 Y1" and data-hover. */
export function addHandle(figure: Figure, stage: HTMLElement): void {
  const pane = one(stage, "[data-pane]");
  const handle = create("button", {
    type: "button",
    class: "handle",
    hidden: "",
    "aria-label": `${stage.dataset.handle ?? ""}: move it with the arrow keys`,
  });
  stage.append(handle);
  const limits = (stage.dataset.limits ?? "").split(" ").filter(Boolean).map(Number);
  const [left = -Infinity, right = Infinity, low = -Infinity, high = Infinity] = limits;

  const position = () => {
    const { x, y } = figure.controls.values();
    return { x: Number(x), y: Number(y) };
  };
  const view = new Stage(figure, pane);
  const place = () => {
    handle.hidden = !figure.answer?.frame;
    const { x, y } = position();
    view.put(handle, [x, y]);
  };
  const move = (x: number, y: number) => {
    const text = (value: number, least: number, most: number) =>
      String(Number(Math.min(Math.max(value, least), most).toFixed(3)));
    figure.change({ x: text(x, left, right), y: text(y, low, high) });
    place();
  };
  const follow = (event: MouseEvent) => {
    const point = figure.answer?.frame && view.pointAt(event);
    if (point) move(...point);
  };

  figure.root.addEventListener("drawn", place);
  pane.addEventListener("click", follow);
  handle.addEventListener("pointerdown", (event) => {
    handle.setPointerCapture(event.pointerId);
  });
  stage.addEventListener("pointermove", (event) => {
    const hovering = "hover" in stage.dataset && event.pointerType === "mouse";
    if (hovering || handle.hasPointerCapture(event.pointerId)) follow(event);
  });
  // The way out of a pane leads over ground where there is nothing to probe.
  let inside: { x: number; y: number } | undefined;
  figure.root.addEventListener("drawn", () => {
    const { x, y } = figure.answer?.numbers ?? {};
    if (x && y) inside = { x: x.value, y: y.value };
  });
  stage.addEventListener("pointerleave", ({ pointerType }) => {
    if (inside && "hover" in stage.dataset && pointerType === "mouse") move(inside.x, inside.y);
  });
  handle.addEventListener("keydown", (event) => {
    const direction = arrowKeys[event.key];
    const frame = figure.answer?.frame;
    if (!direction || !frame) return;
    event.preventDefault();
    const step = 4 / frame.scale;
    const { x, y } = position();
    move(x + step * direction[0], y + step * direction[1]);
  });
}
