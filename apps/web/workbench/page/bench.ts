// Joins a section's document, its forms, its picture and its solve, or else one of its studies.

import { one } from "../../page/dom";
import { Panel } from "./panel";
import type { Reply, Saved } from "./protocol";
import { Results, showSheet } from "./results";
import { Stage } from "./stage";
import { Running } from "./running";
import { Study } from "./study";
import { allowedMemory, Pairing } from "./workers";

/** How long typing must rest before a solve starts, in milliseconds. */
const rest = 150;

export class Bench extends Panel {
  readonly results = new Results(one(this.root, "#results"));
  private readonly pairing = new Pairing(this.take.bind(this));
  private readonly stage: Stage = new Stage(
    one(this.root, "#drawing"),
    {
      move: (drag, cause) => {
        this.editing.apply(drag, { cause, screen: this.stage.screen });
      },
      end: () => {
        this.editing.review();
      },
      edit: (edit) => {
        this.editing.apply(edit, { screen: this.stage.screen });
      },
    },
    this.redraw.bind(this),
  );
  private readonly running = new Running(one(this.root, "#results .running"), this);
  private readonly other: Study = new Study(one(this.root, ".study"), this);
  /** The tab of the study on view, or empty. */
  private tab = "";
  private wasStopped = false;
  private timer?: number;
  /** One picture is asked for at a time. */
  private redrawing: "no" | "asked" | "again" = "no";

  constructor(root: HTMLElement, onChange: () => void) {
    super(root, onChange);
    const method = one(document, "#method") as HTMLSelectElement;
    method.addEventListener("change", () =>
      this.pairing.ask({ task: "sheet", method: method.value }),
    );
  }

  get isBusy(): boolean {
    return this.study?.isBusy ?? this.results.isSolving;
  }

  override get study(): Study | undefined {
    return this.tab ? this.other : undefined;
  }

  /** One answer is worked on at a time. */
  turnTo(studyTab: string): void {
    if (studyTab === this.tab) return;
    this.tab = studyTab;
    this.restart();
  }

  stop(wantsEstimate: boolean): void {
    this.wasStopped = true;
    this.redrawing = "no";
    this.running.offerEstimate(false);
    if (this.pairing.stop(wantsEstimate)) {
      this.results.report("Stopped. Writing up the last bracket…");
    } else {
      this.results.abandon();
      this.running.end(true);
    }
    this.onChange();
  }

  open(saved: Saved): void {
    this.stage.forgetView();
    this.editing.replace(saved);
  }

  /** Downloads the finished bracket as the program would save it, with its ParaView scene. */
  saveScene(): void {
    this.pairing.ask({ task: "scene" });
  }

  outdate(): void {
    clearTimeout(this.timer);
    this.pairing.cancel();
    this.redrawing = "no";
    this.wasStopped = false;
    this.running.end();
    const message = this.stage.isHeld ? "Solving when you let go" : "Solving…";
    this.results.clear(this.tab ? "idle" : "solving", message);
    this.other.clear(this.tab ? "solving" : "idle", message);
    showSheet(one(document, "#sheet"));
    this.stage.outdate();
  }

  async refresh(): Promise<void> {
    if (this.tab) return this.refreshStudy(this.other, this.tab);
    const { editing, stage } = this;
    const isBehind = () => editing.isBehind;
    if (!editing.current || (isBehind() && !stage.isHeld)) return;
    const { document: shown } = editing.current;
    const { screen, isHeld } = stage;
    const reply = await editing.clerk.ask({
      task: "view",
      document: shown,
      screen,
      is_brief: isHeld,
    });
    if (reply.picture) stage.show(reply.picture);
    if (isBehind() && !stage.isHeld) return;
    this.showForms(reply);
    this.root.classList.toggle("stale", !reply.picture);
    if (isBehind() || isHeld) return;
    one(this.root, "#schedule").hidden = !reply.takes_schedule;
    one(this.root, ".bracket").hidden = false;
    showSheet(one(document, "#sheet"), reply.sheet);
    if (reply.is_solvable) {
      const solve = () => {
        this.pairing.solve({ document: shown, screen: stage.screen, memory: allowedMemory() });
        this.running.start();
      };
      this.timer = setTimeout(solve, typeof editing.cause === "string" ? rest : 0);
    } else if (reply.verdict) {
      this.results.conclude(reply.verdict);
    } else {
      this.results.clear("failed", reply.error ?? "Nothing is solved until this is mended.");
    }
    this.onChange();
  }

  private redraw(): void {
    const { editing, stage } = this;
    const { current } = editing;
    if (!current || this.tab) return;
    if (this.redrawing !== "no") {
      this.redrawing = "again";
      return;
    }
    this.redrawing = "asked";
    const { screen } = stage;
    if (this.pairing.ask({ task: "redraw", screen })) return;
    void editing.clerk
      .ask({ task: "view", document: current.document, screen, is_brief: true })
      .then(({ picture }) => {
        if (current === editing.current) this.take({ picture, is_redrawn: true });
      });
  }

  private take(reply: Reply): void {
    if (reply.picture) this.stage.show(reply.picture);
    if (reply.error) {
      this.results.clear("failed", reply.error);
      this.stage.outdate();
    }
    if (reply.is_redrawn ?? reply.error) {
      const isWanted = this.redrawing === "again";
      this.redrawing = "no";
      if (isWanted) this.redraw();
    }
    if (reply.formulas_first) {
      this.results.judge(reply.formulas_first);
      this.running.offerEstimate(true);
    }
    if (reply.notes) this.results.assume(reply.notes);
    if (reply.bracket) this.results.narrow(reply.bracket);
    const isReplaying = this.wasStopped && reply.state !== undefined;
    if (reply.status && !isReplaying) this.results.report(reply.status);
    if (reply.findings ?? reply.error) this.running.end(this.wasStopped);
    const sheet = reply.sheet ?? (reply.findings ?? reply.formulas_first)?.sheet;
    if (sheet) showSheet(one(document, "#sheet"), sheet);
    if (reply.findings) this.results.finish(reply.findings);
    if (!reply.is_redrawn) this.onChange();
  }
}
