// What only the workbench does: drafts, its state in the address, and the downloads.

import { create, download, one } from "./dom";
import type { Figure } from "./figure";

/** Sets the inputs from the address, and says what in it fits none of them. */
function readAddress(figure: Figure, defaults: Record<string, string>, notice: HTMLElement): void {
  const values = { ...defaults };
  const unused: string[] = [];
  for (const [key, given] of new URLSearchParams(location.search)) {
    const name = key.toLowerCase();
    const value = figure.controls.accepted(name, given);
    if (value === undefined) unused.push(`${key}=${given}`);
    else values[name] = value;
  }
  figure.controls.set(values);
  notice.textContent =
    unused.length === 0
      ? ""
      : `This is not the link’s whole case. These fit no input: ${unused.join(", ")}. ` +
        `A link may set ${Object.keys(defaults).join(", ")}.`;
}

function keepInAddress(figure: Figure, defaults: Record<string, string>): void {
  const notice = create("p", { class: "message link", role: "alert" });
  figure.root.before(notice);
  readAddress(figure, defaults, notice);
  let search = location.search;
  let timer: number | undefined;
  figure.root.addEventListener("input", () => {
    // Browsers limit how often the address may change.
    clearTimeout(timer);
    timer = setTimeout(() => {
      const address = new URL(location.href);
      const changed = Object.entries(figure.controls.values()).filter(
        ([name, value]) => value !== defaults[name],
      );
      address.search = new URLSearchParams(changed).toString();
      address.hash = "workbench";
      history.replaceState(null, "", address);
      search = location.search;
    }, 150);
  });
  addEventListener("popstate", () => {
    if (location.search === search) return;
    search = location.search;
    readAddress(figure, defaults, notice);
    figure.change({});
    clearTimeout(timer);
  });
}

export function addWorkbench(figure: Figure): void {
  const defaults = figure.controls.values();
  keepInAddress(figure, defaults);

  let problem = figure.problem();
  figure.root.addEventListener("input", () => {
    const before = problem;
    problem = figure.problem();
    figure.update(problem !== before);
  });
  one(figure.root, "[data-reset]").addEventListener("click", () => {
    figure.change(defaults);
  });
  one(figure.root, "[data-download]").addEventListener("click", () => {
    figure.fetch("download", (svg) => {
      download("slipline.svg", "image/svg+xml", svg);
    });
  });
  one(figure.root, "[data-scene]").addEventListener("click", () => {
    figure.fetch("scene", (base64) => {
      const bytes = Uint8Array.from(atob(base64), (letter) => letter.charCodeAt(0));
      download("slipline-scene.zip", "application/zip", bytes);
    });
  });
}
