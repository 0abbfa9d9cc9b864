// Faults and notices, each at its field and all in one list.

import { all, create, one } from "../../page/dom";
import type { Remark } from "./protocol";

/** The control at the path, or else the nearest part of the form that holds it. */
function owner(parts: HTMLElement[], path: string): HTMLElement | undefined {
  for (let rest = path; rest; rest = rest.slice(0, rest.lastIndexOf("/"))) {
    const found = parts.find((part) => part.dataset.path === rest);
    if (found) return found;
  }
  return undefined;
}

function placeBeside(part: HTMLElement, message: HTMLElement): void {
  const holder =
    part.closest(".scroller") ?? part.closest(".point, .pair") ?? part.closest("label");
  if (holder) holder.after(message);
  else if (part.matches("fieldset")) part.firstElementChild?.after(message);
  else part.after(message);
}

const inFull = ({ label, text }: Remark) => (label ? `${label}: ${text}` : text);

function listed(remark: Remark, style: string, part?: HTMLElement): HTMLElement {
  if (!part) return create("p", { class: style }, inFull(remark));
  const link = create("button", { type: "button", class: style }, inFull(remark));
  link.addEventListener("click", () => {
    (part.querySelector("input") ?? part).focus();
  });
  return link;
}

export function showWarnings(pane: HTMLElement, lines: string[]): void {
  one(pane, ".warnings").replaceChildren(...lines.map((line) => create("p", {}, line)));
}

export function mark(root: HTMLElement, list: HTMLElement, faults: Remark[], notices: Remark[]) {
  for (const old of all(root, ".mark")) old.remove();
  const parts = all(root, "[data-path]");
  for (const part of parts) {
    part.removeAttribute("aria-describedby");
    if (part.matches("input, select, textarea")) part.setAttribute("aria-invalid", "false");
    else part.classList.remove("invalid");
  }
  const remarks = [
    ...faults.map((remark) => ({ remark, style: "fault", part: owner(parts, remark.path) })),
    ...notices.map((remark) => ({ remark, style: "notice", part: owner(parts, remark.path) })),
  ];
  list.replaceChildren(...remarks.map(({ remark, style, part }) => listed(remark, style, part)));
  // From the last, since each goes straight after its field.
  for (const [i, { remark, style, part }] of [...remarks.entries()].reverse()) {
    if (!part) continue;
    const id = `${root.id}-mark-${String(i)}`;
    const text = part.closest("table, .point, .pair") ? inFull(remark) : remark.text;
    placeBeside(part, create("p", { class: `mark ${style}`, id }, text));
    part.setAttribute("aria-describedby", id);
    if (style !== "fault") continue;
    if (part.matches("input, select, textarea")) part.setAttribute("aria-invalid", "true");
    else part.classList.add("invalid");
  }
}
