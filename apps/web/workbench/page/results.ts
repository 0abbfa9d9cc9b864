// The bracket as it narrows, the formulas beside it, and the assumptions.

import { create, one, paragraph } from "../../page/dom";
import type { Bracket, Findings, Verdict } from "./protocol";

/** Shows a page that the program wrote, with its styles kept apart. It holds no script. */
export function showSheet(host: HTMLElement, html = ""): void {
  const page = new DOMParser().parseFromString(html, "text/html");
  const style = create(
    "style",
    {},
    (page.querySelector("style")?.textContent ?? "").replaceAll("body {", ".page {"),
  );
  (host.shadowRoot ?? host.attachShadow({ mode: "open" })).replaceChildren(
    style,
    create("div", { class: "page" }, ...page.body.children),
  );
}

/** With no verdict, it is hidden. */
function showVerdict(host: HTMLElement, verdict?: Verdict): void {
  host.dataset.tone = verdict?.tone ?? "none";
  host.replaceChildren(
    ...(verdict ? [create("h2", {}, verdict.headline), paragraph(verdict.text)] : []),
  );
}

function span(
  left: number,
  right: number,
  [low, high]: [number, number],
  kind: string,
): HTMLElement {
  const percent = (length: number) => `${((100 * length) / (high - low || 1)).toFixed(2)}%`;
  const bar = create("i", { class: kind });
  Object.assign(bar.style, { left: percent(left - low), width: percent(right - left) });
  return bar;
}

/** Its letters shrink to fit, since a number must never wrap. */
function showEnd(host: HTMLElement, value: number | null): void {
  host.textContent = String(value ?? "–");
  host.style.setProperty("--letters", String(host.textContent.length));
}

export class Results {
  findings?: Findings;
  private history: Bracket[] = [];

  constructor(private readonly root: HTMLElement) {}

  get isSolving(): boolean {
    return this.root.dataset.state === "solving";
  }

  /** No number outlives its case. */
  clear(state: "solving" | "failed" | "idle", message = ""): void {
    this.history = [];
    this.findings = undefined;
    for (const part of ["#funnel", "#rows", "#formulas", "#notes"])
      one(this.root, part).replaceChildren();
    for (const part of ["#lower", "#upper"]) showEnd(one(this.root, part), null);
    one(this.root, "#estimate").hidden =
      one(this.root, "#guess").hidden =
      one(this.root, "#deep").hidden =
      one(this.root, "#formula-part").hidden =
      one(this.root, "#note-part").hidden =
        true;
    one(document, "#working").hidden = true;
    showVerdict(one(this.root, ".verdict"));
    one(this.root, "#quantity").textContent = "Bounds";
    this.say(state, message);
  }

  /** An answer that has no bracket. */
  conclude(verdict: Verdict, status = ""): void {
    one(this.root, ".bracket").hidden = true;
    one(this.root, "#funnel").replaceChildren();
    showVerdict(one(this.root, ".verdict"), verdict);
    this.say("done", status);
  }

  narrow(bracket: Bracket): void {
    const last = this.history[this.history.length - 1];
    if (last?.lower !== bracket.lower || last.upper !== bracket.upper) this.history.push(bracket);
    const unit = bracket.unit && ` in ${bracket.unit}`;
    one(this.root, "#quantity").replaceChildren(...paragraph(bracket.quantity + unit).childNodes);
    showEnd(one(this.root, "#lower"), bracket.lower);
    showEnd(one(this.root, "#upper"), bracket.upper);
    one(this.root, "#estimate").hidden = !bracket.is_estimate;
    const whole = this.history
      .flatMap(({ lower, upper, gap, elements }) =>
        lower === null || upper === null ? [] : [{ lower, upper, gap, elements }],
      )
      .slice(-7);
    const range: [number, number] = [whole[0]?.lower ?? 0, whole[0]?.upper ?? 1];
    one(this.root, "#funnel").replaceChildren(
      ...whole.map(({ lower, upper, gap, elements }) =>
        create(
          "li",
          {},
          create("span", {}, String(elements)),
          create("span", { class: "track" }, span(lower, upper, range, "band")),
          create("span", {}, gap),
        ),
      ),
    );
    one(this.root, "#funnel").dataset.elements = bracket.is_solid ? "Tetrahedra" : "Triangles";
  }

  /** What is on view was verified, but there is no sheet for it. */
  abandon(): void {
    this.say("short", "Stopped.");
  }

  report(status: string): void {
    this.say("solving", status);
  }

  assume(notes: string[]): void {
    one(this.root, "#notes").replaceChildren(...notes.map(paragraph));
    one(this.root, "#note-part").hidden = notes.length === 0;
  }

  finish(findings: Findings): void {
    this.findings = findings;
    const bracket = this.history[this.history.length - 1];
    const { deep } = findings;
    one(this.root, "#deep").hidden = !deep;
    if (deep) {
      one(this.root, "#quantity").textContent = "Factor of safety of a skin or a tiny failure";
      one(this.root, "#deep-quantity").textContent = deep.quantity;
      showEnd(one(this.root, "#deep-lower"), deep.lower);
      showEnd(one(this.root, "#deep-upper"), deep.upper);
    }
    if (bracket && findings.bracket)
      this.say(
        findings.shortfall ? "short" : "done",
        findings.shortfall
          ? `Wider than asked (${findings.shortfall})`
          : `Both bounds${deep ? " of the deep slide" : ""} verified, ${(deep ?? bracket).gap} apart`,
      );
    else
      this.conclude(
        findings.verdict,
        findings.status ?? (findings.formulas.length > 0 ? "Formulas only" : ""),
      );
    one(this.root, "#guess").hidden = !findings.estimate;
    one(this.root, "#guess output").textContent = findings.estimate ?? "";
    this.judge(findings);
  }

  /** The verdict and the formulas, which may come before the bracket. */
  judge(findings: Findings): void {
    const bracket = findings.bracket && this.history[this.history.length - 1];
    showVerdict(one(this.root, ".verdict"), findings.verdict);
    one(this.root, "#rows").replaceChildren(
      ...findings.rows.map(([name, value]) =>
        create("div", {}, create("dt", {}, name), create("dd", {}, value)),
      ),
    );
    const range: [number, number] = [
      0,
      1.04 * Math.max(bracket?.upper ?? 0, ...findings.formulas.map((one) => one.q_u)),
    ];
    one(this.root, "#formulas").replaceChildren(
      ...findings.formulas.map(({ method, q_u, text, verdict }) =>
        create(
          "tr",
          { class: verdict },
          create("th", { scope: "row" }, method),
          create(
            "td",
            { class: "track" },
            span(0, q_u, range, "bar"),
            bracket?.upper ? span(bracket.lower ?? 0, bracket.upper, range, "band") : "",
          ),
          create("td", {}, text),
          create("td", {}, create("b", {}, verdict || "formula")),
        ),
      ),
    );
    one(this.root, "#formula-part").hidden = findings.formulas.length === 0;
    one(document, "#working").hidden = findings.formulas.length === 0 || !this.findings;
    one(document, "#method").replaceChildren(
      create("option", { value: "all" }, "every formula"),
      ...findings.formulas.map(({ method }) =>
        create("option", { value: method }, `the working of ${method}`),
      ),
    );
    this.assume(findings.notes);
  }

  private say(state: string, message: string): void {
    this.root.dataset.state = state;
    this.root.setAttribute("aria-busy", String(state === "solving"));
    one(this.root, "#status").textContent = message;
  }
}
