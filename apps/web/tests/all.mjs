import { describe } from "node:test";

import { benchTests } from "./bench.mjs";
import { benchDesignTests } from "./bench_design.mjs";
import { benchDrawingTests } from "./bench_drawing.mjs";
import { benchEditingTests } from "./bench_editing.mjs";
import { benchStudyTests } from "./bench_studies.mjs";
import { useBrowser } from "./browser.mjs";
import { boundsChapterTests, chapterTests } from "./chapters.mjs";
import { drawingTests, touchTests } from "./drawing.mjs";
import { pageTests } from "./page.mjs";
import { slideTests } from "./slides.mjs";
import { workbenchTests } from "./workbench.mjs";

for (const browser of ["Chromium", "Firefox"]) {
  // The chapters' sums and the rules of editing depend little on the browser, and take long.
  const isThorough = browser === "Chromium" || Boolean(process.env.THOROUGH);
  describe(`the lesson in ${browser}`, () => {
    useBrowser(browser, "lesson.html");
    if (isThorough) chapterTests();
    boundsChapterTests();
    drawingTests();
    if (browser === "Firefox") return;
    workbenchTests();
    pageTests();
    touchTests();
    slideTests();
  });
  describe(`the workbench in ${browser}`, () => {
    useBrowser(browser, "workbench.html");
    benchTests();
    if (isThorough) benchEditingTests();
    benchDrawingTests();
    benchDesignTests();
    benchStudyTests();
  });
}
