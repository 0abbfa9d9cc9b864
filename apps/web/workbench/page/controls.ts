// Forms, from the desk's description of them. What is typed goes back to the desk as it is.

import { all, create } from "../../page/dom";
import type { Editing } from "./editing";
import type { Control } from "./protocol";

const changing = ["value", "unit"];

export class Form {
  private layout = "";
  /** Each sets one control's value, in the order of `flattened`. */
  private setters: ((control: Control) => void)[] = [];
  private readonly unfolded = new Set<string>();

  constructor(
    private readonly root: HTMLElement,
    private readonly editing: Editing,
  ) {}

  /** The elements stay unless the layout has changed, and the focus and the caret stay anyway. */
  show(controls: Control[]): void {
    const layout = JSON.stringify(controls, (key, value: unknown) =>
      changing.includes(key) ? undefined : value,
    );
    const restore = layout === this.layout ? undefined : this.rebuild(controls);
    this.layout = layout;
    flattened(controls).forEach((control, i) => this.setters[i]?.(control));
    restore?.();
  }

  private rebuild(controls: Control[]): () => void {
    const old = this.root.contains(document.activeElement) ? document.activeElement : null;
    const reachable = "input, select, textarea, button:enabled, summary";
    const place = all(this.root, reachable).findIndex((one) => one === old);
    this.setters = [];
    this.root.replaceChildren(...controls.map((control) => this.build(control)));
    return () => {
      if (!(old instanceof HTMLElement)) return;
      const now = all(this.root, reachable);
      const same = now.find((one) => one.dataset.path === old.dataset.path);
      // A button may have removed itself, and then its neighbour takes the focus.
      (same ?? now[Math.min(place, now.length - 1)])?.focus();
      if (isText(same) && isText(old)) {
        if (this.editing.cause === old.dataset.path) same.value = old.value;
        same.setSelectionRange(old.selectionStart, old.selectionEnd);
      }
    };
  }

  private build(control: Control): HTMLElement {
    const index = this.setters.push(() => undefined) - 1;
    const onValue = (setter: (control: Control) => void) => (this.setters[index] = setter);
    const { kind, path, label = "" } = control;
    const at: Record<string, string> = path ? { "data-path": path } : {};
    const items = () => (control.items ?? []).map((item) => this.build(item));
    switch (kind) {
      case "group":
        return create("fieldset", at, create("legend", {}, label), ...items());
      case "row":
        return create("div", { ...at, class: control.style ?? "" }, ...items());
      case "words":
        return create("span", { class: "words" }, label);
      case "figure": {
        // The program escapes all text in its SVG.
        const figure = create("div", { class: "figure" });
        onValue(({ value = "" }) => (figure.innerHTML = value));
        return figure;
      }
      case "table":
        return this.table(control);
      case "fold":
        return this.fold(control, items(), onValue);
      case "text":
      case "area":
        return this.textBox(control, onValue);
      case "choice":
        return this.choice(control, onValue);
      case "tick":
        return this.tick(control, onValue);
      case "button":
        return this.button(control);
    }
  }

  private table({ head = [], items = [] }: Control): HTMLElement {
    const headings = head.map(([label, unit]) =>
      label
        ? create("th", { scope: "col" }, label, " ", create("span", { class: "unit" }, unit))
        : create("td"),
    );
    const rows = items.map((row) => {
      const built = this.build(row);
      const cells = [...built.children].map((cell) => create("td", {}, cell));
      return create("tr", row.path ? { "data-path": row.path } : {}, ...cells);
    });
    const table = create(
      "table",
      {},
      create("thead", {}, create("tr", {}, ...headings)),
      create("tbody", {}, ...rows),
    );
    return create("div", { class: "scroller" }, table);
  }

  private fold({ path = "", label = "" }: Control, items: Node[], onValue: OnValue): HTMLElement {
    const summary = create("summary", { "data-path": path }, label);
    const fold = create("details", {}, summary, ...items);
    onValue(({ value }) => {
      if (value) this.unfolded.add(path);
      fold.open = this.unfolded.has(path);
      // No value may be out of sight.
      summary.setAttribute("aria-disabled", String(Boolean(value)));
    });
    summary.addEventListener("click", (event) => {
      if (summary.getAttribute("aria-disabled") === "true") event.preventDefault();
      else if (!this.unfolded.delete(path)) this.unfolded.add(path);
    });
    return fold;
  }

  private textBox(control: Control, onValue: OnValue): HTMLElement {
    const { path = "", label = "", name = label, blank = "", help, lines } = control;
    const input = create(lines ? "textarea" : "input", {
      ...(lines && { rows: String(lines) }),
      "data-path": path,
      "aria-label": name,
      placeholder: blank,
      autocomplete: "off",
      spellcheck: "false",
      ...(help && { title: help }),
    });
    const unit = create("span", { class: "unit" });
    let kept = "";
    onValue((now) => {
      unit.textContent = now.unit ?? "";
      kept = now.value ?? "";
      input.style.setProperty("--letters", String(kept.length || 1));
      if (this.editing.cause !== path || input !== document.activeElement) input.value = kept;
    });
    input.addEventListener("blur", () => {
      if (this.editing.isCurrent) input.value = kept;
    });
    input.addEventListener("input", () => {
      this.editing.apply({ set: path, value: input.value }, { cause: path });
    });
    return create(
      "label",
      { class: lines ? "area" : "field" },
      create("span", {}, label),
      input,
      unit,
    );
  }

  private choice({ path = "", label = "", options = [] }: Control, onValue: OnValue): HTMLElement {
    const select = create(
      "select",
      { "data-path": path },
      ...options.map(([value, text]) => create("option", { value }, text)),
    );
    let left = "";
    onValue(({ value = "" }) => (select.value = left = value));
    select.addEventListener("change", () => {
      this.editing.apply({ set: path, value: select.value }, { left });
      left = select.value;
    });
    return create("label", { class: "field wide" }, create("span", {}, label), select);
  }

  private tick({ path = "", label = "", name = "" }: Control, onValue: OnValue): HTMLElement {
    const box = create("input", { type: "checkbox", "data-path": path, "aria-label": name });
    onValue(({ value }) => (box.checked = Boolean(value)));
    box.addEventListener("change", () => {
      this.editing.apply({ set: path, value: String(box.checked) }, { left: String(!box.checked) });
    });
    return create("label", { class: "tick" }, box, label);
  }

  private button({ label = "", name = "", edit, disabled = false }: Control): HTMLElement {
    const style = label.length > 1 ? "quiet" : "icon";
    const button = create(
      "button",
      { type: "button", "aria-label": name, title: name, "data-path": name, class: style },
      label,
    );
    button.disabled = disabled;
    button.addEventListener("click", () => {
      if (edit) this.editing.apply(edit);
    });
    return button;
  }
}

type OnValue = (setter: (control: Control) => void) => void;

const isText = (element?: Element): element is HTMLInputElement | HTMLTextAreaElement =>
  element?.matches("input:not([type]), textarea") ?? false;

function flattened(controls: Control[]): Control[] {
  return controls.flatMap((control) => [control, ...flattened(control.items ?? [])]);
}
