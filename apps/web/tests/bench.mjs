// workbench.html, beside the native program.

import assert from "node:assert/strict";
import { readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";

import {
  assertAsNative,
  badFields,
  choose,
  drop,
  example,
  field,
  headline,
  openExample,
  opening,
  photograph,
  press,
  saved,
  sheetText,
  type,
  value,
} from "./bench_page.mjs";
import {
  assertNear,
  assertOpensInParaView,
  build,
  examples,
  isFirefox,
  native,
  pageTest,
  settled,
} from "./browser.mjs";

const layered = opening(example("sand-over-clay.toml"));
const programWords = /(^|\s)--[a-z]|\[\[|slipline (bounds|settle|solve)/;

function solvingTests() {
  pageTest("each kind of section gets the program's bracket, in motion", async (page) => {
    for (const [label, gap] of [
      ["Footing on layers", 0.03],
      ["Circle", 0.05],
      ["Slope", 0.01],
      ["Wall", 0.02],
    ]) {
      await openExample(page, label);
      await assertAsNative(page, gap);
      assert.ok((await page.locator("#funnel li").count()) > 1, label);
      assert.match(await sheetText(page, "#sheet"), /Calculated by slipline/);
    }
    const places = new Set();
    for (let i = 0; i < 8; i++) {
      await page.waitForTimeout(250);
      places.add(await page.$eval(".moving path", (path) => path.getTotalLength()));
    }
    assert.ok(places.size > 3, "the mechanism stands still");
    assert.match(readFileSync(await saved(page, "Save figure"), "utf8"), /≤ factor of safety ≤/);
  });

  pageTest(
    "a tiny failure is shown beside the slide that it hides",
    async (page) => {
      const { deep } = native("bounds", { gap: "8%" }, await saved(page));
      const [lower, upper] = await Promise.all(
        ["#deep-lower", "#deep-upper"].map(async (id) => Number(await page.innerText(id))),
      );
      assert.ok(lower <= deep.upper && deep.lower <= upper && upper < 1.09 * lower, `${lower}`);
      assert.equal(await page.textContent("#lower"), "–");
      assert.equal(await headline(page), "A SKIN FAILS");
      await photograph(page, "skin");
      assert.match(
        await page.innerText("#results"),
        /deeper than 0\.\d+ m.*a point, at \(-1, 3.9\)/s,
      );
      assert.match(await sheetText(page, "#sheet"), /slides deeper than/);
      const checked = native("verify", {}, await saved(page, "Save for ParaView"));
      assert.deepEqual([checked.valid, checked.deep.lower], [true, lower]);
    },
    opening(example("wall-with-traffic.toml")),
  );

  pageTest(
    "a propped wall with seepage gets its forces and its flow, and verify accepts them",
    async (page) => {
      await assertAsNative(page);
      assert.match(await page.innerText("#results"), /against boiling.*prop 1/is);
      await photograph(page, "propped");
      assert.ok(native("verify", {}, await saved(page, "Save for ParaView")).valid);
    },
    opening(example("propped-wall.toml")),
  );

  pageTest("a bracket is saved for ParaView, and verify accepts it", async (page) => {
    for (const label of ["Circle", "Slope", "Wall"]) {
      await openExample(page, label);
      const archive = await saved(page, "Save for ParaView");
      const { valid, lower, upper } = native("verify", {}, archive);
      assert.ok(valid, label);
      assert.equal(String(lower), await page.textContent("#lower"));
      assert.equal(String(upper), await page.textContent("#upper"));
      if (label === "Wall" && !isFirefox) assertOpensInParaView(archive);
    }
  });

  pageTest(
    "formulas have their verdicts, and each its working",
    async (page) => {
      const rows = () =>
        page.$$eval("#formulas tr", (all) =>
          all.map((row) => [...row.cells].map((cell) => cell.textContent)),
        );
      const assertFormulas = async (...switches) => {
        const { methods } = native("footing", { gap: "8%" }, await saved(page), ...switches);
        const shown = await rows();
        assert.deepEqual(
          shown.map(([name, , , verdict]) => [name, verdict]),
          methods.map((one) => [one.method, one.verdict ?? "formula"]),
        );
        shown.forEach((row, i) => assertNear(Number(row[2]), methods[i].q_u, 1e-3));
      };
      await assertFormulas("--bracket");
      await type(page, "/options/load", "100");
      assert.match(await sheetText(page, "#sheet"), /PASS|FAIL/);
      await press(page, "Calculation sheet");
      await page.selectOption("#method", "bre470");
      await page.waitForFunction(() =>
        /bre470/i.test(document.querySelector("#sheet").shadowRoot.querySelector("h1").textContent),
      );
    },
    layered,
  );

  pageTest(
    "a change cancels a long solve, and leaves none of its numbers",
    async (page) => {
      await field(page, "/options/gap").fill("0.01%");
      await page.locator("#funnel li").nth(1).waitFor();
      await field(page, "/layer/1/c").fill("0.8 ksf");
      assert.equal(await page.textContent("#lower"), "–");
      await type(page, "/options/gap", "8%");
      await assertAsNative(page);
      assert.match(
        decodeURIComponent(await page.evaluate(() => location.hash)),
        /c\+=\+"0\.8\+ksf"/,
      );
    },
    layered,
  );
}

function messageTests() {
  pageTest(
    "the verdict is the headline, in the page's own words",
    async (page) => {
      const assertPlain = async () => {
        for (const text of [await page.innerText("#results"), await sheetText(page)])
          assert.doesNotMatch(
            text.replace(/slipline footing case.toml --bracket/, ""),
            programWords,
          );
      };
      assert.equal(await headline(page), "FAILS");
      const [verdict, lower] = await Promise.all(
        ["#results .verdict", "#lower"].map((id) => page.locator(id).boundingBox()),
      );
      assert.ok(verdict.y < lower.y);
      assert.match(await sheetText(page), /FAILS: The factor of safety is at most 0\.\d+/);
      await photograph(page, "slope-fails");
      await choose(page, "/options/factor", "kh");
      assert.equal(await headline(page), "FAILS");
      await assertPlain();
      await openExample(page, "Footing over a culvert");
      await assertPlain();
      await choose(page, "/footing/shape", "circle");
      assert.deepEqual(await badFields(page), ["/footing/shape"]);
      await assertPlain();
      await drop(page, "unsized.toml", Buffer.from("[[layer]]\nc = 5\n[options]\nfind = 'width'"));
      assert.equal(await headline(page), "No answer here");
      assert.doesNotMatch(await page.innerText("#results"), /Formulas only/);
      await assertPlain();
      await drop(page, "toyoura-small.toml");
      assert.match(await page.textContent("#results .remarks"), /Only the Settlement tab models/);
      await photograph(page, "more");
    },
    opening("[ground]\nslope = {angle = 27, height = 10}\n[[layer]]\nc = 5\nphi = 14\ngamma = 20"),
  );

  pageTest(
    "Print waits for the solve, whose sheet meanwhile has the case",
    async (page) => {
      await page.evaluate(() => {
        window.print = () =>
          (window.printed = document.querySelector("#sheet").shadowRoot.textContent);
      });
      await field(page, "/options/gap").fill("0.01%");
      await page.locator("#funnel li").first().waitFor();
      assert.match(await sheetText(page), /c = 20 kPa.*before the solve had ended/s);
      await page.click("#print");
      await type(page, "/options/gap", "8");
      assert.equal(await page.evaluate(() => window.printed), undefined);
      await type(page, "/options/gap", "8%");
      assert.match(await page.evaluate(() => window.printed), /Lower bound/i);
    },
    layered,
  );

  const markup = "<img src=x>&<b id=y>";
  pageTest(
    "text from a link or a file stays text",
    async (page) => {
      assert.equal(await value(page, "/layer/0/name"), markup);
      assert.ok((await page.textContent(".still")).includes(markup));
      await drop(page, `${markup}.csv`, Buffer.from(`top,bottom,soil,N\n0,20,sand ${markup},20\n`));
      assert.ok((await sheetText(page, "#pile-sheet")).includes(markup));
      assert.equal(await page.locator("img, #y").count(), 0);
    },
    opening(`[[layer]]\nname = "${markup}"\nc = 20`),
  );
}

function pileTests() {
  pageTest(
    "a log in any format gives the program's pile sheet",
    async (page) => {
      const zip64 = "../apps/cli/tests/cases/zip64.xlsx";
      for (const name of ["pile-spt-a-cp932.csv", "boring.xlsx", "boring.xml", zip64, "site.ags"]) {
        await drop(page, name);
        await page.fill('[data-path="/pile/length"]', "6");
        await settled(page);
        const holes = await page.$$eval('[data-path="/pile/hole"]', (all) =>
          all.map((one) => one.value),
        );
        const out = join(build, "lesson/saved/pile");
        native(
          "pile",
          { diameter: 0.4, length: 6, out, ...(holes[0] && { hole: holes[0] }) },
          join(examples, name),
        );
        const expected = await page.evaluate(
          (html) =>
            [...new DOMParser().parseFromString(html, "text/html").body.children]
              .map((one) => one.textContent)
              .join(""),
          readFileSync(join(out, "report.html"), "utf8"),
        );
        assert.equal(await sheetText(page, "#pile-sheet"), expected, name);
      }
    },
    layered,
  );
}

function layoutTests() {
  test("the file is under 4 MB", () => {
    assert.ok(statSync(join(build, "workbench.html")).size < 4e6);
  });
  pageTest(
    "at 1280 × 800 nothing is cut off, wrapped or overprinted",
    async (page) => {
      const spilled = () =>
        page.$$eval(
          "#bench :is(section, .scroller, th, td, output, select, .field > span, .ends p)",
          (all) =>
            all
              .filter((one) => one.scrollWidth > one.clientWidth + 1 && one.clientWidth > 0)
              .map((one) => one.outerHTML.slice(0, 80)),
        );
      const overprinted = (root) =>
        page.locator(`${root} svg text`).evaluateAll((all) => {
          const boxes = all.map((one) => [one.textContent, one.getBoundingClientRect()]);
          const meet = (a, b) =>
            Math.min(a.right, b.right) - Math.max(a.left, b.left) > 2 &&
            Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > 4;
          return boxes.flatMap(([text, box], i) =>
            boxes
              .slice(0, i)
              .filter(([, other]) => meet(box, other))
              .map(([under]) => `${text} on ${under}`),
          );
        });
      assert.deepEqual([await spilled(), await overprinted(".still")], [[], []]);
      assert.ok((await page.textContent("#upper")).length >= 7);
      assert.ok((await page.locator("#upper").boundingBox()).height < 40);
      assert.ok((await page.locator("header").boundingBox()).height < 50);
      await photograph(page, "laptop");
      await press(page, "Calculation sheet");
      await photograph(page, "sheet");
      assert.deepEqual(await overprinted("#sheet"), []);
    },
    opening(
      `[footing]
width = 2
[ground]
water_depth = 0.8
[[layer]]
name = "Soft clay"
thickness = 1
c = 0.05
gamma = 0.1
gamma_sat = 10
[[layer]]
c = 0.02
gamma = 10
`,
      { units: "us", load: "0.1" },
    ),
  );
  for (const [width, height] of [
    [360, 740],
    [1440, 900],
  ]) {
    pageTest(
      `it fits ${width} pixels, and Tab reaches every control`,
      async (page) => {
        assert.ok((await page.evaluate(() => document.documentElement.scrollWidth)) <= width);
        if (isFirefox) return;
        const count = await page.$$eval(
          ":is(header, #bench) :is(:is(button, input, select):enabled, summary, #stage)",
          (found) => {
            const all = found.filter((one) => one.checkVisibility());
            for (const one of all)
              one.addEventListener("focus", () => one.setAttribute("data-reached", ""));
            return all.length;
          },
        );
        for (let i = 0; i < count + 3; i++) await page.keyboard.press("Tab");
        assert.equal(await page.locator("[data-reached]").count(), count);
        assert.doesNotMatch(
          await page.locator("body").ariaSnapshot(),
          /- (textbox|button|combobox|checkbox)(:|$| \[)/m,
        );
        await page.emulateMedia({ media: "print" });
        assert.deepEqual(
          [await page.isVisible("#sheet"), await page.isVisible("#bench")],
          [true, false],
        );
      },
      { ...layered, viewport: { width, height } },
    );
  }
}

export function benchTests() {
  solvingTests();
  messageTests();
  pileTests();
  layoutTests();
}
