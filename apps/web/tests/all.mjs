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
  describe(`the lesson in ${browser}`, () => {
    useBrowser(browser, "lesson.html");
    chapterTests();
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
    benchEditingTests();
    benchDrawingTests();
    benchDesignTests();
    benchStudyTests();
  });
}
