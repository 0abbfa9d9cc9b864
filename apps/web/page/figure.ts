// A live figure: <form data-topic> with controls, and places for what the solver replies.

import { Controls } from "./controls";
import { all, create, paragraph } from "./dom";
import type { Answer, Reply, Request } from "./protocol";
import { Solver } from "./solver";

const quick = new Solver();
/** For the workbench's full answers, so that they never hold up a draft. */
const thorough = new Solver();
/** For finite elements. */
const slow = new Solver();

/** How long the controls must rest before a draft is replaced, in milliseconds. */
const rest = 200;

/** Figures grow with the text, as on a projector. */
export function zoom(): number {
  return Math.max(1, parseFloat(getComputedStyle(document.documentElement).fontSize) / 16);
}

export class Figure {
  readonly controls: Controls;
  answer?: Answer;
  /** The same, but kept through an error. */
  lastAnswer?: Answer;
  private readonly panes: HTMLElement[];
  private readonly message = create("p", { class: "message", role: "alert" });
  private asked = 0;
  private shown = 0;
  private settling?: number;
  private drawnWidth = 0;
  private drawn: Answer["panes"] = {};

  constructor(readonly root: HTMLElement) {
    this.controls = new Controls(root);
    this.panes = all(root, "[data-pane]");
    const readout = root.querySelector(".readout");
    if (readout) readout.after(this.message);
    else root.append(this.message);
    root.addEventListener("submit", (event) => {
      event.preventDefault();
    });
    // Its first call draws the figure.
    new ResizeObserver(() => {
      if (root.clientWidth === this.drawnWidth || root.clientWidth < 100) return;
      this.drawnWidth = root.clientWidth;
      if (this.panes.length > 0) this.update();
    }).observe(root);
  }

  /** Sets inputs as if the user had. */
  change(values: Record<string, string>): void {
    this.controls.set(values);
    this.root.dispatchEvent(new Event("input"));
  }

  /** With `draft`, a rough answer comes first and the full one when the controls rest. */
  update(draft = false): void {
    const request = this.request(draft);
    const problem = this.problem();
    const turn = ++this.asked;
    const { dataset } = this.root;
    const solver = "slow" in dataset ? slow : "drafts" in dataset && !draft ? thorough : quick;
    (solver === quick ? thorough : quick).outdate(this, problem);
    clearTimeout(this.settling);
    this.root.setAttribute("aria-busy", "true");
    const done = (reply: Reply) => {
      if (turn < this.shown) return;
      this.shown = turn;
      this.show(reply);
      if (turn === this.asked && !draft) this.root.setAttribute("aria-busy", "false");
    };
    const refusal = this.refusal();
    if (refusal) done(refusal);
    else solver.ask(this, { request, problem, done });
    if (!draft) return;
    this.settling = setTimeout(() => {
      this.update();
    }, rest);
  }

  /** A pane that is not on the page, for the present values. */
  fetch(pane: string, done: (content: string, answer: Answer) => void): void {
    if (this.refusal()) return;
    const request = { ...this.request(false), widths: { [pane]: 0 } };
    thorough.ask(request, {
      request,
      problem: this.problem(),
      done: (reply) => {
        if ("error" in reply) {
          this.show(reply);
          this.root.setAttribute("aria-busy", "false");
        } else {
          done(reply.panes[pane] ?? "", reply);
        }
      },
    });
  }

  /** The values that need a new solve when they change: all but the workbench's probe. */
  problem(): string {
    const probe = "drafts" in this.root.dataset ? { x: "", y: "" } : {};
    return JSON.stringify({ ...this.controls.values(), ...probe });
  }

  private refusal(): Reply | undefined {
    const name = this.controls.missing();
    return name === undefined ? undefined : { error: `${name} needs a value` };
  }

  private request(draft: boolean): Request {
    const scale = zoom();
    const widths = this.panes.map(
      (pane) => [pane.dataset.pane ?? "", Math.round(pane.clientWidth / scale)] as const,
    );
    return {
      topic: this.root.dataset.topic ?? "",
      values: this.controls.values(),
      widths: Object.fromEntries(widths),
      draft,
    };
  }

  private draw(answer: Answer): void {
    for (const pane of [...this.panes, ...all(this.root, "[data-board]")]) {
      const name = pane.dataset.pane ?? pane.dataset.board ?? "";
      if (answer.panes[name] !== this.drawn[name]) pane.innerHTML = answer.panes[name] ?? "";
    }
    this.drawn = answer.panes;
  }

  private show(reply: Reply): void {
    const error = "error" in reply ? reply.error : "";
    const answer = "error" in reply ? undefined : reply;
    this.answer = answer;
    this.lastAnswer = answer ?? this.lastAnswer;
    this.message.replaceChildren(...(error ? this.controls.labelled(error) : []));
    this.controls.blame(error);
    // After an error the last picture stays, faded, but none of its numbers do.
    this.root.classList.toggle("stale", !answer);
    if (answer) this.draw(answer);
    for (const output of all(this.root, "[data-show]")) {
      const name = output.dataset.show ?? "";
      const number = answer?.numbers[name];
      output.textContent = number?.text ?? answer?.words[name] ?? output.dataset.blank ?? "–";
      output.dataset.exact = number ? String(number.value) : "";
    }
    for (const notes of all(this.root, ".notes"))
      notes.replaceChildren(...(answer?.notes ?? []).map(paragraph));
    this.root.dispatchEvent(new Event("drawn"));
  }
}
