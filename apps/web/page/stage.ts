// Between a pane's pixels and the coordinates of its figure.

import { type Figure, zoom } from "./figure";
import type { Point } from "./lines";

export const arrowKeys: Record<string, Point | undefined> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Stage {
  constructor(
    private readonly figure: Figure,
    readonly pane: HTMLElement,
  ) {}

  /** The figure's pixels in one unit. */
  scale(): number {
    return this.figure.lastAnswer?.frame?.scale ?? 1;
  }

  /** A pointer that has left the pane is taken to be on its edge. */
  pointAt(event: MouseEvent): Point | undefined {
    const frame = this.figure.lastAnswer?.frame;
    if (!frame) return undefined;
    const box = this.pane.getBoundingClientRect();
    const within = (pixel: number, size: number) =>
      Math.min(Math.max(pixel, 0), size) / this.magnification();
    return [
      (within(event.clientX - box.left, box.width) - frame.x) / frame.scale,
      (frame.y - within(event.clientY - box.top, box.height)) / frame.scale,
    ];
  }

  put(handle: HTMLElement, [x, y]: Point): void {
    const frame = this.figure.lastAnswer?.frame;
    if (!frame) return;
    const within = (pixel: number, size: number) =>
      `${String(Math.min(Math.max(pixel * this.magnification(), 0), size))}px`;
    handle.style.left = within(frame.x + frame.scale * x, this.pane.clientWidth);
    handle.style.top = within(frame.y - frame.scale * y, this.pane.clientHeight);
  }

  private magnification(): number {
    const drawn = this.pane.querySelector("svg")?.viewBox.baseVal.width;
    return drawn ? this.pane.clientWidth / drawn : zoom();
  }
}
