// The clock and the buttons of a solve that takes a while.

import { create } from "../../page/dom";

export interface Orders {
  stop(wantsEstimate: boolean): void;
  restart(): void;
}

export class Running {
  private readonly clock = create("span", { role: "timer" });
  private readonly estimate: HTMLElement;
  private ticking?: number;

  constructor(
    private readonly root: HTMLElement,
    orders: Orders,
  ) {
    const button = (label: string, style: string, action: () => void) => {
      const made = create("button", { type: "button", class: `quiet ${style}` }, label);
      made.addEventListener("click", action);
      return made;
    };
    this.estimate = button("Stop and estimate", "", orders.stop.bind(orders, true));
    root.append(
      create("progress", { "aria-label": "Solving" }),
      this.clock,
      button("Stop", "", orders.stop.bind(orders, false)),
      this.estimate,
      button("Solve again", "again", orders.restart.bind(orders)),
    );
    this.end();
  }

  start(): void {
    this.end();
    const began = Date.now();
    this.root.dataset.state = "running";
    this.ticking = setInterval(() => {
      const seconds = Math.round((Date.now() - began) / 1000);
      this.clock.textContent = `${String(Math.floor(seconds / 60))}:${String(seconds % 60).padStart(2, "0")}`;
    }, 500);
  }

  offerEstimate(isOffered: boolean): void {
    this.estimate.hidden = !isOffered;
  }

  end(wasStopped = false): void {
    clearInterval(this.ticking);
    this.root.dataset.state = wasStopped ? "stopped" : "idle";
    this.clock.textContent = "";
    this.offerEstimate(false);
  }
}
