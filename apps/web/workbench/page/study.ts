// One command's answer, from its report: the figures and wide tables in the middle, and the rest
// beside them.

import { all, one } from "../../page/dom";
import { showWarnings } from "./marks";
import type { Remark, Reply, Report, Saved } from "./protocol";
import { showSheet } from "./results";
import { Running } from "./running";
import { allowedMemory, Crew } from "./workers";

/** How long typing must rest before the command runs, in milliseconds. */
const rest = 300;
const mostColumnsBeside = 3;

export interface Listener {
  refuse(faults: Remark[]): void;
  restart(): void;
  onChange(): void;
}

export class Study {
  readonly pane: HTMLElement;
  report?: Report;
  private readonly crew = new Crew(this.take.bind(this));
  private readonly running: Running;
  private timer?: number;

  constructor(
    private readonly root: HTMLElement,
    private readonly listener: Listener,
  ) {
    root.append((one(document, "#study") as HTMLTemplateElement).content.cloneNode(true));
    this.pane = one(root, ".findings");
    this.running = new Running(one(root, ".running"), {
      stop: this.stop.bind(this),
      restart: listener.restart.bind(listener),
    });
  }

  get isBusy(): boolean {
    return this.pane.dataset.state === "solving";
  }

  /** Only a worker that has finished holds the fields. */
  get hasArchive(): boolean {
    return this.report !== undefined && this.pane.dataset.state === "done";
  }

  saveArchive(): void {
    this.crew.ask({ task: "scene" });
  }

  /** No number outlives its case. */
  clear(state: "solving" | "failed" | "idle", message = ""): void {
    clearTimeout(this.timer);
    this.crew.cancel();
    this.running.end();
    this.show();
    this.say(state, message);
  }

  solve(document: Saved["document"], tab: string, isTyping: boolean): void {
    const begin = () => {
      this.crew.begin({ task: "study", document, tab, memory: allowedMemory() });
      this.running.start();
    };
    this.timer = setTimeout(begin, isTyping ? rest : 0);
  }

  private stop(): void {
    this.crew.cancel();
    this.running.end(true);
    this.say(
      "short",
      this.report ? `Stopped (${this.report.shortfall})` : "Stopped, with no answer.",
    );
    this.listener.onChange();
  }

  private take({ error, status, report, faults, warnings = [], state }: Reply): void {
    if (status) this.say("solving", status);
    if (report) this.show(report);
    if (error) this.clear("failed", `No answer: ${error}.`);
    if (faults) {
      this.clear("failed");
      this.listener.refuse(faults);
    } else if (state === "done") {
      this.running.end();
      this.say("done", report?.shortfall ? `Incomplete (${report.shortfall})` : "");
    }
    if (state === "done") showWarnings(this.pane, warnings);
    this.listener.onChange();
  }

  /** The program escapes all text in its report. */
  private show(report?: Report): void {
    this.report = report;
    showSheet(one(this.root, ".paper"), report?.sheet);
    const { body } = new DOMParser().parseFromString(report?.sheet ?? "", "text/html");
    const parts = all(body, ":scope > :is(h1, p, section)");
    const isWide = (part?: Element) =>
      (part?.querySelector("tr")?.childElementCount ?? 0) > mostColumnsBeside;
    const [figures, tables] = [all(body, ":scope > figure"), parts.filter(isWide)];
    const leadsWithTable = isWide(parts.find((part) => part.matches("section")));
    one(this.root, ".exhibits").replaceChildren(
      ...(leadsWithTable ? [...tables, ...figures] : [...figures, ...tables]),
    );
    one(this.root, ".account").replaceChildren(...parts.filter((part) => !isWide(part)));
  }

  private say(state: string, message: string): void {
    this.pane.dataset.state = state;
    this.pane.setAttribute("aria-busy", String(state === "solving"));
    one(this.pane, ".status").textContent = message;
  }
}
