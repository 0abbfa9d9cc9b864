// The workbench's further tabs, its loads as V, H and M, and its brackets in three dimensions,
// beside the native program.

import assert from "node:assert/strict";

import {
  assertOverlap,
  badFields,
  bracket,
  choose,
  copiedLink,
  drop,
  example,
  field,
  follow,
  headline,
  openExample,
  opening,
  photograph,
  reload,
  saved,
  sheetText,
  type,
  value,
} from "./bench_page.mjs";
import { assertNear, isFirefox, native, pageTest, settled } from "./browser.mjs";

const strip = "[footing]\nwidth = 2\n[[layer]]\nc = 30\n";
const square = "[footing]\nshape = 'square'\nwidth = 2\n[[layer]]\nc = 50\n";

async function turnTo(page, label) {
  await page.selectOption("#more", { label });
  await settled(page);
}

const account = (page) => page.innerText(".account:visible");
const numberAfter = async (page, pattern) => Number(pattern.exec(await account(page))[1]);
const button = (page, name) => page.locator(`.running button:visible:text-is("${name}")`);

/** Opens a case without waiting for its answer. */
const begin = (page, toml, options) =>
  page.evaluate((hash) => (location.hash = hash), opening(toml, options).search);

function studyTests() {
  pageTest(
    "slip lines refuse layers, and then give the program's load with its net",
    async (page) => {
      await turnTo(page, "Slip lines");
      assert.match(await page.innerText(".findings:visible .remarks"), /not uniform/);
      await page.click("#fitting-example");
      await settled(page);
      await type(page, "/layer/0/phi", "35");
      const { q_u } = native("solve", {}, await saved(page));
      assertNear(await numberAfter(page, /= ([\d.]+) kPa \(exact\)/), q_u, 1e-5);
      assert.match(await page.textContent(".exhibits:visible svg"), /α slip lines/);
      assert.match(await saved(page, "Save for ParaView"), /\.zip$/);
      await photograph(page, "slip-lines");
      const answer = await account(page);
      await follow(page, await copiedLink(page));
      assert.equal(await account(page), answer);
      if (isFirefox) return; // its driver cannot show a page as it prints
      await page.emulateMedia({ media: "print" });
      assert.match(await sheetText(page, ".study > .paper:visible"), /\(exact\)/);
      assert.equal(await page.isVisible("#inspector"), false);
    },
    opening(example("footings/sand-over-clay.toml"), { gap: "40%" }),
  );

  pageTest(
    "V, H and M are the load that an angle and an offset were, and lie in their envelope",
    async (page) => {
      const before = await bracket(page);
      await page.locator('summary[data-path="/load#more"]').click();
      await choose(page, "/load/form", "forces");
      assertNear(Number(await value(page, "/options/horizontal")), 17.6327, 1e-6);
      assertOverlap(await bracket(page), before);
      await type(page, "/options/moment", "5 kipft/ft");
      const { lower, upper } = native("bounds", {}, await saved(page));
      assertOverlap(await bracket(page), [lower, upper]);
      await type(page, "/options/moment", "0");
      await turnTo(page, "Envelope");
      assert.match(await account(page), /inside the inner polygon/);
      assert.ok(native("verify", {}, await saved(page, "Save results")).valid);
      await photograph(page, "envelope");

      await field(page, "/options/gap").fill("0.1%");
      await page.locator(".exhibits:visible svg").first().waitFor();
      await button(page, "Stop").click();
      assert.match(await page.innerText(".findings:visible"), /Stopped.*not reached.*greatest H/s);
    },
    opening(`${strip}[load]\ninclination = 10`, { load: "100", gap: "15%" }),
  );

  pageTest(
    "a settlement asks for the stiffness, and is the program's",
    async (page) => {
      assert.deepEqual(await badFields(page), ["/layer/0/young"]);
      await type(page, "/layer/0/young", "20 MPa");
      const { settlement } = native("settle", {}, await saved(page));
      assertNear(await numberAfter(page, /settles ([\d.]+) mm/), 1e3 * settlement, 5e-3);
      assert.match(await account(page), /ESTIMATE/);
      await photograph(page, "settlement");
    },
    opening(strip, { tab: "settle", load: "100", to: "20 mm" }),
  );

  pageTest(
    "an earth pressure and an audit are the program's, and outlast a reload",
    async (page) => {
      await turnTo(page, "Earth pressure");
      await type(page, "/earth_pressure/delta", "45");
      assert.deepEqual(await badFields(page), ["/earth_pressure/delta"]);
      await type(page, "/earth_pressure/delta", "phi/2");
      const { passive } = native("earth-pressure", {}, await saved(page));
      assertNear(await numberAfter(page, /Passive force = ([\d.]+)/), passive.force, 1e-5);
      await photograph(page, "earth-pressure");

      await turnTo(page, "Audit");
      await type(page, "/audit/formula", "N_q = exp(pi tan(phi)) tan(45 + phi/2)^2");
      assert.match(await page.innerText(".exhibits:visible"), /6 within/);
      await drop(page, "audit/factors.csv");
      await reload(page);
      const { rows } = native("audit", {}, await saved(page));
      assert.deepEqual(
        await page.locator(".exhibits:visible tbody td:nth-child(6)").allTextContents(),
        rows.map((row) => row.verdict),
      );
      await photograph(page, "audit");
      await turnTo(page, "Earth pressure");
      assert.equal(await value(page, "/earth_pressure/delta"), "phi/2");
      await openExample(page, "Audit of a table");
      assert.match(await page.innerText(".exhibits:visible"), /misprint for 23\.18/);
    },
    opening(strip, { gap: "40%" }),
  );
}

function solidTests() {
  pageTest(
    "a square has its formulas at once, and Stop keeps a bracket that verify accepts",
    async (page) => {
      await begin(page, square, { gap: "0.1%", load: "200" });
      await page.locator("#formulas tr").nth(3).waitFor();
      await page.locator("#funnel[data-elements=Tetrahedra] li").first().waitFor();
      await button(page, "Stop").click();
      await settled(page);
      assert.match(await page.innerText("#status"), /interrupted/);
      assert.equal(await headline(page), "PASS");
      const checked = native("verify", {}, await saved(page, "Save for ParaView"));
      assert.deepEqual(
        [checked.valid, checked.lower, checked.upper],
        [true, ...(await bracket(page))],
      );
      const { lower, upper } = native("bounds", { gap: "15%" }, await saved(page));
      assertOverlap(await bracket(page), [lower, upper]);
      await photograph(page, "square");
    },
    opening(strip, { gap: "40%" }),
  );

  pageTest(
    "where memory is short, a rectangle gets its estimate",
    async (page) => {
      await page.evaluate(() => Object.defineProperty(navigator, "deviceMemory", { value: 0.25 }));
      await begin(page, square.replace("'square'", "'rectangle'\nlength = 4"), { gap: "1%" });
      await page.locator("#guess").waitFor();
      assert.match(await page.innerText("#status"), /out of memory/);
      const [, estimate] = /([\d.]+) kPa, which is NO BOUND/.exec(await page.innerText("#guess"));
      const { lower, upper } = native("bounds", { gap: "15%" }, await saved(page));
      assertOverlap([lower, upper], [estimate, estimate]);
      assert.match(await sheetText(page), /NO BOUND/);
      await photograph(page, "estimate");
    },
    opening(strip, { gap: "40%" }),
  );
}

export function benchStudyTests() {
  studyTests();
  solidTests();
}
