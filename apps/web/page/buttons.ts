import { create, download } from "./dom";
import type { Figure } from "./figure";

/** A button that saves the drawings of a live or a stored figure as one SVG, one below another. */
export function addSave(root: HTMLElement, name: string): void {
  const button = create("button", { type: "button", class: "save" }, "Download figure");
  root.append(button);
  root.addEventListener("drawn", () => {
    button.disabled = root.classList.contains("stale");
  });
  button.addEventListener("click", () => {
    let [width, height] = [0, 0];
    let content = "";
    for (const drawing of root.querySelectorAll<SVGSVGElement>("[data-pane] > svg, :scope > svg")) {
      const size = drawing.viewBox.baseVal;
      const text = new XMLSerializer().serializeToString(drawing);
      content += `<g transform="translate(0 ${String(height)})">${text}</g>`;
      width = Math.max(width, size.width);
      height += size.height;
    }
    const size = `width="${String(width)}" height="${String(height)}"`;
    const paper = '<rect width="100%" height="100%" fill="white"/>';
    const file = `<svg xmlns="http://www.w3.org/2000/svg" ${size}>${paper}${content}</svg>`;
    download(`slipline-${name}.svg`, "image/svg+xml", file);
  });
}

/** data-preset="x=0.5&y=best_y" sets inputs to values, or to numbers of the solver's last answer. */
export function addPreset(figure: Figure, button: HTMLElement): void {
  button.addEventListener("click", () => {
    const values = [...new URLSearchParams(button.dataset.preset)].map(
      ([name, value]) => [name, figure.lastAnswer?.numbers[value]?.text ?? value] as const,
    );
    figure.change(Object.fromEntries(values));
  });
}

/** data-play="NAME END [DECIMALS SECONDS]" runs an input from 0 to its end, over and over. */
export function addPlay(figure: Figure, button: HTMLElement): void {
  const [name = "", end = "", decimals = "3", seconds = "3"] = (button.dataset.play ?? "").split(
    " ",
  );
  const period = 1000 * Number(seconds);
  let frame: number | undefined;
  const stop = () => {
    if (frame !== undefined) cancelAnimationFrame(frame);
    frame = undefined;
    button.textContent = "Play";
  };
  button.addEventListener("click", () => {
    if (frame !== undefined) {
      stop();
      return;
    }
    const start = performance.now();
    const advance = () => {
      // It rests at the end of its travel for a moment.
      const share = Math.min(1, (1.25 * ((performance.now() - start) % period)) / period);
      const value = (share * Number(end)).toFixed(Number(decimals));
      if (value !== figure.controls.values()[name]) figure.change({ [name]: value });
      frame = requestAnimationFrame(advance);
    };
    button.textContent = "Pause";
    advance();
  });
  figure.root.addEventListener("input", ({ target }) => {
    if (target instanceof HTMLInputElement && target.type !== "radio") stop();
  });
  new IntersectionObserver(([entry]) => {
    if (!entry?.isIntersecting) stop();
  }).observe(figure.root);
}
