// The slides that the program writes, as a browser shows and prints them.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

import { native, pageTest } from "./browser.mjs";

export function slideTests() {
  pageTest("the program's slides hold all their text, and print one to a page", async (lesson) => {
    const out = mkdtempSync(join(tmpdir(), "slipline-"));
    try {
      for (const values of [
        { c: 20, surcharge: 10, base: "smooth" },
        { c: 5, phi: 30, gamma: 18, depth: 1, base: "smooth" },
        { problem: "cut", c: 10, phi: 20, gamma: 18, height: 3 },
        { problem: "wall", c: 5, phi: 30, gamma: 18, height: 5, delta: 20 },
      ]) {
        native("derive", { ...values, out });
        const page = await lesson.context().newPage();
        await page.setContent(readFileSync(join(out, "slides.html"), "utf8"));
        const spilt = await page.$$eval("section", (slides) =>
          slides
            .filter(
              (one) =>
                one.scrollHeight > one.clientHeight + 1 || one.scrollWidth > one.clientWidth + 1,
            )
            .map((one) => one.innerText),
        );
        assert.deepEqual(spilt, []);
        const pdf = (await page.pdf({ preferCSSPageSize: true })).toString("latin1");
        assert.equal(pdf.match(/\/Type \/Page\b/g).length, await page.locator("section").count());
        await page.keyboard.press("ArrowRight");
        const second = await page.locator("section").nth(1).boundingBox();
        assert.ok(Math.abs(second.y) < 2);
      }
    } finally {
      rmSync(out, { recursive: true });
    }
  });
}
