// The points of a drawing, as handles that a pointer or the keyboard can add, join, move and remove.

import { create, one } from "./dom";
import type { Figure } from "./figure";
import { arrowKeys, Stage } from "./stage";
import * as drawn from "./lines";
import type { Line, Point } from "./lines";

/** In pixels: how near a pointer must come to be drawn to something, and a key's step. */
const pull = 10;
const keyStep = 4;

export class Sketch {
  private lines: Line[] = [];
  private ringed?: Point;
  private readonly history: Line[][] = [];
  private readonly handles: HTMLElement[] = [];
  private readonly stage: Stage;

  constructor(
    private readonly figure: Figure,
    private readonly holder: HTMLElement,
  ) {
    this.stage = new Stage(figure, one(holder, "[data-pane]"));
    figure.root.addEventListener("drawn", () => {
      this.place();
    });
    this.stage.pane.addEventListener("click", (event) => {
      const point = this.stage.pointAt(event);
      if (point) this.add(this.attracted(point));
    });
  }

  /** Starts again from these, with nothing to undo. */
  load(lines: Line[]): void {
    this.history.length = 0;
    this.ringed = undefined;
    this.show(lines);
  }

  replace(lines: Line[]): void {
    this.history.push(this.lines);
    this.ringed = undefined;
    this.show(drawn.tidy(lines));
  }

  undo(): void {
    this.ringed = undefined;
    this.show(this.history.pop() ?? this.lines);
  }

  /** Beside the ringed point, or else in the middle, and takes the keyboard to it. */
  addNearby(): void {
    const step = (8 * pull) / this.stage.scale();
    let point: Point = this.ringed ?? [0, 0];
    do point = drawn.rounded([point[0] + step / 2, point[1] - step / 4], 2);
    while (this.points().some((other) => drawn.same(other, point)));
    this.add(point);
    this.handles[this.points().findIndex((other) => drawn.same(other, point))]?.focus();
  }

  remove(point = this.ringed): void {
    if (point) this.replace(drawn.without(this.lines, point));
  }

  /** A first point is on no line yet. */
  private points(): Point[] {
    return drawn.pointsOf(this.ringed ? [...this.lines, [this.ringed, this.ringed]] : this.lines);
  }

  private add(point: Point): void {
    const lines = drawn.splitAt(this.lines, point, pull / 2 / this.stage.scale());
    this.history.push(this.lines);
    if (this.ringed) lines.push([this.ringed, point]);
    this.ringed = point;
    this.show(drawn.tidy(lines));
  }

  private choose(point: Point): void {
    if (this.ringed && !drawn.same(this.ringed, point)) {
      this.replace([...this.lines, [this.ringed, point]]);
      return;
    }
    this.ringed = this.ringed ? undefined : point;
    this.place();
  }

  /** Onto a corner of the ground or its surface, if one is near. */
  private attracted(point: Point, reach = pull): Point {
    const ground = drawn.straightened(this.figure.lastAnswer?.lines ?? []);
    const near = (target: Point) => drawn.distance(target, point) <= reach / this.stage.scale();
    const feet = ground.map((line) => drawn.footOn(line, point));
    return drawn.rounded([...ground.flat(), ...feet].find(near) ?? point, 2);
  }

  private move(index: number, to: Point): void {
    const points = this.points();
    const from = points[index];
    if (!from || points.some((other) => drawn.same(other, to))) return;
    if (drawn.same(this.ringed, from)) this.ringed = to;
    this.show(drawn.moved(this.lines, from, to));
  }

  private show(lines: Line[]): void {
    this.lines = lines;
    this.place();
    this.figure.change({ lines: drawn.write(lines) });
  }

  private place(): void {
    const points = this.points();
    while (this.handles.length < points.length) this.handles.push(this.handle(this.handles.length));
    const spare = this.handles.splice(points.length);
    if (spare.some((handle) => handle === document.activeElement))
      this.handles[points.length - 1]?.focus();
    for (const handle of spare) handle.remove();
    for (const [i, point] of points.entries()) {
      const handle = this.handles[i];
      if (!handle) continue;
      this.stage.put(handle, point);
      handle.setAttribute("aria-label", `The point at ${point.join(", ")}`);
      handle.setAttribute("aria-pressed", String(drawn.same(this.ringed, point)));
    }
  }

  private handle(index: number): HTMLElement {
    const handle = create("button", { type: "button", class: "handle" });
    this.holder.append(handle);
    let pressed: Point = [0, 0];
    let hasMoved = false;
    handle.addEventListener("pointerdown", (event) => {
      handle.setPointerCapture(event.pointerId);
      pressed = [event.clientX, event.clientY];
      hasMoved = false;
    });
    handle.addEventListener("pointermove", (event) => {
      const point = this.stage.pointAt(event);
      if (!handle.hasPointerCapture(event.pointerId) || !point) return;
      if (!hasMoved && drawn.distance(pressed, [event.clientX, event.clientY]) < pull / 2) return;
      if (!hasMoved) this.history.push(this.lines);
      hasMoved = true;
      this.move(index, this.attracted(point));
    });
    handle.addEventListener("click", ({ detail }) => {
      const point = this.points()[index];
      // A key's click has no detail.
      if (point && (detail === 0 || !hasMoved)) this.choose(point);
    });
    handle.addEventListener("keydown", (event) => {
      const point = this.points()[index];
      const way = arrowKeys[event.key];
      if (!point || !(way ?? ["Delete", "Backspace"].includes(event.key))) return;
      event.preventDefault();
      if (!way) {
        this.remove(point);
        return;
      }
      const step = (event.shiftKey ? 5 * keyStep : keyStep) / this.stage.scale();
      this.history.push(this.lines);
      const to: Point = [point[0] + step * way[0], point[1] + step * way[1]];
      this.move(index, this.attracted(to, 0.6 * keyStep));
    });
    return handle;
  }
}
