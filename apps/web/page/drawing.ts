// What only the chapter of drawing does: a drawing for each problem, its link, and its buttons.

import { create, download, one } from "./dom";
import type { Figure } from "./figure";
import { parse, rounded, straightened } from "./lines";
import { Sketch } from "./sketch";

const prefix = "#draw?";

export function addDrawing(figure: Figure): void {
  const { root, controls } = figure;
  const holder = one(root, "[data-sketch]");
  const sketch = new Sketch(figure, holder);
  const notice = create("p", { class: "message link", role: "alert" });
  root.before(notice);

  const board = () => `${controls.values().problem ?? ""}-${controls.values().kind ?? ""}`;
  const kept = new Map<string, string>();
  let shown = "";
  const open = (text?: string) => {
    shown = board();
    sketch.load(parse(text ?? kept.get(shown) ?? holder.getAttribute(`data-${shown}`) ?? "") ?? []);
  };
  const readLink = () => {
    if (!location.hash.startsWith(prefix)) return false;
    const link = new URLSearchParams(location.hash.slice(prefix.length));
    const [problem, kind] = ["problem", "kind"].map((name) =>
      controls.accepted(name, link.get(name) ?? ""),
    );
    const lines = link.get("lines") ?? "";
    const fits = problem !== undefined && kind !== undefined && parse(lines) !== undefined;
    notice.textContent = fits ? "" : "The link’s drawing cannot be read, so this is not it.";
    if (!fits) return false;
    controls.set({ problem, kind });
    open(lines);
    return true;
  };

  root.addEventListener("input", () => {
    if (shown !== board()) open();
    kept.set(shown, controls.values().lines ?? "");
  });
  if (!readLink()) open();
  let timer: number | undefined;
  addEventListener("hashchange", () => {
    if (readLink()) root.scrollIntoView();
    clearTimeout(timer);
  });
  root.addEventListener("input", () => {
    // Browsers limit how often the address may change.
    clearTimeout(timer);
    timer = setTimeout(() => {
      const pairs = Object.entries(controls.values()).map((pair) => pair.join("="));
      history.replaceState(null, "", prefix + pairs.join("&"));
    }, 150);
  });

  const actions: Record<string, () => void> = {
    add: () => {
      sketch.addNearby();
    },
    remove: () => {
      sketch.remove();
    },
    undo: () => {
      sketch.undo();
    },
    clear: () => {
      sketch.replace([]);
    },
    improve: () => {
      const before = figure.problem();
      root.setAttribute("aria-busy", "true");
      figure.fetch("improved", (_, { lines = [] }) => {
        if (figure.problem() !== before) return;
        sketch.replace(straightened(lines.map((line) => line.map((point) => rounded(point, 4)))));
      });
    },
    case: () => {
      figure.fetch("case", (text) => {
        download("drawing.toml", "application/toml", text);
      });
    },
  };
  for (const [name, action] of Object.entries(actions))
    one(root, `[data-${name}]`).addEventListener("click", action);
}
