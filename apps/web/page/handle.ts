// A point on a pane that sets a figure's x and y, by dragging, by the arrow keys or by hovering.

import { create, one } from "./dom";
import { type Figure, zoom } from "./figure";

const keys: Record<string, [number, number] | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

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
  const magnification = () => {
    const drawn = pane.querySelector("svg")?.viewBox.baseVal.width;
    return drawn ? pane.clientWidth / drawn : zoom();
  };
  const place = () => {
    const frame = figure.answer?.frame;
    handle.hidden = !frame;
    if (!frame) return;
    const { x, y } = position();
    const within = (pixel: number, size: number) =>
      `${String(Math.min(Math.max(pixel * magnification(), 0), size))}px`;
    handle.style.left = within(frame.x + frame.scale * x, pane.clientWidth);
    handle.style.top = within(frame.y - frame.scale * y, pane.clientHeight);
  };
  const move = (x: number, y: number) => {
    const text = (value: number, least: number, most: number) =>
      String(Number(Math.min(Math.max(value, least), most).toFixed(3)));
    figure.change({ x: text(x, left, right), y: text(y, low, high) });
    place();
  };
  const follow = (event: MouseEvent) => {
    const frame = figure.answer?.frame;
    if (!frame) return;
    const box = pane.getBoundingClientRect();
    move(
      ((event.clientX - box.left) / magnification() - frame.x) / frame.scale,
      (frame.y - (event.clientY - box.top) / magnification()) / frame.scale,
    );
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
    const direction = keys[event.key];
    const frame = figure.answer?.frame;
    if (!direction || !frame) return;
    event.preventDefault();
    const step = 4 / frame.scale;
    const { x, y } = position();
    move(x + step * direction[0], y + step * direction[1]);
  });
}
