// No edit changes more of the problem than was asked, and nothing that was typed is lost.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";

import {
  assertAsNative,
  assertOverlap,
  badFields,
  bracket,
  caseRead,
  choose,
  copiedLink,
  drag,
  drop,
  example,
  field,
  follow,
  headline,
  messageAt,
  openExample,
  opening,
  photograph,
  press,
  reload,
  saved,
  savedText,
  sheetText,
  type,
  value,
} from "./bench_page.mjs";
import { assertNear, native, pageTest, run, settled } from "./browser.mjs";

const surface = "/ground/surface_form";
const water = "/ground/water_form";
const layers = `
[[layer]]
thickness = 4
c = 40
gamma = 18
[[layer]]
thickness = 3
c = 14
gamma = 17
[[layer]]
c = 90
gamma = 20
`;
const layeredSlope = `[ground]\nsurface = [[0, 6], [10, 0]]\nwater_depth = 7\n${layers}`;
const simpleSlope = `[ground]\nslope = {angle = 45, height = 6}\nwater_depth = 7\n${layers}`;
const strip = "[footing]\nwidth = 2\n[[layer]]\nc = 20\ngamma = 18\n";
const block = `[[layer]]
c = 50
gamma = 18
[[body]]
outline = [[0, -1], [2, -1], [2, 3], [0, 3]]
gamma = 24
force = [10, 0]
`;
const heights = (points) => [...new Set(points.map(([, y]) => y))];

function formTests() {
  pageTest(
    "a layer's bottom is drawn where it was, and a lost layer is warned of",
    async (page) => {
      const before = await bracket(page);
      await press(page, "Layer 2, drawn bottom");
      assert.deepEqual(heights((await caseRead(page)).layer[1].bottom), [-1]);
      assertOverlap(await bracket(page), before);
      for (const point of [0, 1]) await type(page, `/layer/1/bottom/${point}/1`, "5");
      assert.match(await page.textContent("#results .warnings"), /layer 2 has no area/);
      assert.match(run("bounds", {}, await saved(page)).stderr, /warning: layer 2 has no area/);
    },
    opening(layeredSlope),
  );

  pageTest(
    "a simple slope and level water become the same section, as points",
    async (page) => {
      const before = await bracket(page);
      assert.equal(await page.textContent("#quantity"), "Factor of safety");
      await assertAsNative(page);
      await choose(page, surface, "drawn");
      await choose(page, water, "drawn");
      const { ground } = await caseRead(page);
      assert.deepEqual(ground.surface, [
        [0, 0],
        [6, -6],
      ]);
      assert.deepEqual(heights(ground.water_table), [-7]);
      assertOverlap(await bracket(page), before);
    },
    opening(simpleSlope),
  );

  pageTest(
    "a point is added halfway between points in any spelling",
    async (page) => {
      await type(page, "/ground/surface/0/1", "10,5");
      await type(page, "/ground/surface/1/0", "30 ft");
      await press(page, "Add after Surface, point 1");
      assert.deepEqual((await caseRead(page)).ground.surface[1], [4.572, 5.25]);
    },
    opening(example("slope.toml")),
  );

  pageTest(
    "a load is asked for again when the shape changes its unit",
    async (page) => {
      assert.equal(await headline(page), "FAIL");
      await photograph(page, "fail");
      await choose(page, "/footing/shape", "square");
      assert.equal(await value(page, "/options/load"), "");
      assert.match(await messageAt(page, "/options/load"), /Give the working load again/);
      assert.equal(await headline(page), "Not checked");
      await photograph(page, "asked-again");
      await choose(page, "/footing/shape", "strip");
      assert.deepEqual([await value(page, "/options/load"), await headline(page)], ["125", "FAIL"]);
    },
    opening(strip, { load: "125", gap: "20%" }),
  );

  pageTest(
    "level ground is empty without its last body, and a wall starts on it",
    async (page) => {
      await press(page, "Remove Body 1");
      assert.equal(await headline(page), "Empty ground");
      assert.deepEqual(
        [await value(page, "/footing/shape"), await value(page, surface)],
        ["none", "level"],
      );
      assert.equal((await caseRead(page)).footing, undefined);
      await photograph(page, "empty");
      await press(page, "Add a wall");
      assert.match(await headline(page), /^STANDS/);
      await assertAsNative(page);
      await photograph(page, "new-wall");
    },
    opening(block),
  );

  pageTest(
    "a body's force has a field, and stays on the body",
    async (page) => {
      await drag(page, "Force on body 1", [0, -200]);
      assert.equal(await value(page, "/body/0/at/1"), "3");
      for (const point of [2, 3]) await type(page, `/body/0/outline/${point}/1`, "1");
      assert.deepEqual((await caseRead(page)).body[0].at, [1, 1]);
      assert.equal(await value(page, "/body/0/at/1"), "1");
      await photograph(page, "force");
    },
    opening(block),
  );

  pageTest(
    "no value that is out of sight has any effect",
    async (page) => {
      await press(page, "Add a region");
      await type(page, "/region/0/c", "5");
      await press(page, "Region 1, Void");
      assert.deepEqual(Object.keys((await caseRead(page)).region[0]), ["void", "outline"]);
      await press(page, "Remove Region 1");
      await type(page, "/footing/x", "4");
      await choose(page, "/footing/shape", "circle");
      assert.deepEqual(await badFields(page), []);
      await assertAsNative(page);
      await press(page, "Add a layer");
      await press(page, "Layer 2, Bedrock");
      await press(page, "Remove Layer 1");
      assert.deepEqual(await badFields(page), ["/layer/0/c"]);
      await type(page, "/layer/0/c", "30");
      await assertAsNative(page);
    },
    opening(strip),
  );

  pageTest(
    "level layers and water stay when a far point rises",
    async (page) => {
      await press(page, "Add after Surface, point 2");
      await type(page, "/ground/surface/2/0", "200");
      await field(page, "/ground/surface/2/1").selectText();
      await page.keyboard.type("12.5");
      await settled(page);
      const { ground, layer } = await caseRead(page);
      assert.deepEqual([12.5 - ground.water_depth, 12.5 - layer[0].thickness], [-1, 2]);
    },
    opening(layeredSlope),
  );
}

function keepingTests() {
  pageTest(
    "a soil takes a curved strength, which is drawn and bracketed",
    async (page) => {
      await page.click('summary[data-path="/layer#more"]');
      await choose(page, "/layer/0/strength_form", "hoek_brown");
      assert.equal(await field(page, "/layer/0/c").count(), 0);
      assert.equal((await badFields(page)).length, 3);
      for (const [key, text] of Object.entries({ ucs: "10 MPa", gsi: "10", mi: "1" }))
        await type(page, `/layer/0/hoek_brown/${key}`, text);
      await assertAsNative(page);
      assert.match(await page.textContent("#soils .figure"), /τ \(kPa\)/);
      await photograph(page, "rock");
      await choose(page, "/layer/0/strength_form", "strength_curve");
      await press(page, "Add after Layer 1, Points of σ and τ, point 1");
      await type(page, "/layer/0/strength_curve/1/1", "15");
      assert.match(await page.textContent("#results .remarks"), /point 2.*bends upward/);
      await type(page, "/layer/0/strength_curve/1/1", "45");
      await assertAsNative(page);
      await photograph(page, "points");
    },
    opening(strip),
  );

  pageTest(
    "a saved case keeps its load and options, and the program agrees",
    async (page) => {
      await type(page, "/options/load", "125");
      await type(page, "/options/gap", "5%");
      await choose(page, "/options/units", "us");
      const file = await saved(page);
      const { status, stdout } = run("footing", {}, file);
      assert.equal(status, 1);
      assert.match(stdout, /ksf.*FAIL: by the verified bracket/s);
      await openExample(page, "Slope");
      await drop(page, file, readFileSync(file));
      assert.deepEqual(
        await Promise.all(["load", "gap", "units"].map((key) => value(page, `/options/${key}`))),
        ["125", "5%", "us"],
      );
      assert.equal(await headline(page), "FAIL");

      await openExample(page, "Slope");
      await type(page, "/options/gap", "8%");
      await choose(page, "/options/factor", "weight");
      await drop(page, "case.toml", await savedText(page).then(Buffer.from));
      assert.equal(await value(page, "/options/factor"), "weight");
      await assertAsNative(page);
    },
    opening(strip),
  );

  pageTest(
    "on Piles, the tools and a reload act on the pile",
    async (page) => {
      await drop(page, "site.ags");
      assert.match(await page.innerText("#pile"), /clear the length, and the shortest/);
      await type(page, "/pile/load", "300");
      await type(page, "/pile/length", "");
      const sheet = await sheetText(page, "#pile-sheet");
      await photograph(page, "piles");
      const { length } = native("pile", {}, await saved(page));
      assert.ok(sheet.includes(`${length} m`), `${length}`);
      const link = await copiedLink(page);
      await press(page, "Undo");
      assert.equal(await value(page, "/pile/length"), "10");
      await press(page, "Redo");
      await reload(page);
      assert.equal(await sheetText(page, "#pile-sheet"), sheet);
      await press(page, "Section");
      assert.equal(await value(page, "/layer/0/c"), "20");
      await follow(page, link);
      assert.equal(await page.isVisible("#pile-sheet"), true);
      assert.equal(await sheetText(page, "#pile-sheet"), sheet);
    },
    opening(strip),
  );

  pageTest(
    "edits outlast a reload while fields are bad, and each is marked",
    async (page) => {
      const typed = {
        "/footing/width": "-2",
        "/footing/depth": "0.7",
        "/layer/0/c": "35",
        "/layer/0/phi": "3 kPa",
        "/options/gap": "tight",
      };
      for (const [path, text] of Object.entries(typed)) await type(page, path, text);
      await reload(page);
      for (const [path, text] of Object.entries(typed)) assert.equal(await value(page, path), text);
      assert.deepEqual((await badFields(page)).sort(), [
        "/footing/width",
        "/layer/0/phi",
        "/options/gap",
      ]);
      assert.equal(await messageAt(page, "/footing/width"), "Must be greater than 0.");
      assert.equal(await page.textContent("#lower"), "–");
      await photograph(page, "bad-fields");
      await drop(page, "broken.toml", Buffer.from("[footing]\nwidht = 2\n"));
      assert.match(await page.textContent("#banner"), /broken.toml:2:1: unknown key "widht"/);
      assert.equal(await value(page, "/footing/width"), "-2");
    },
    opening(strip),
  );

  pageTest(
    "a bad load on a square is marked at its field, and the formulas stay",
    async (page) => {
      await type(page, "/options/load", "20 kipz");
      assert.deepEqual(await badFields(page), ["/options/load"]);
      assert.match(await messageAt(page, "/options/load"), /Must be a force.*"kipz"/);
      assert.ok((await page.locator("#formulas tr").count()) > 3);
      assert.equal(await headline(page), "Not checked");
    },
    opening("[footing]\nshape = 'square'\n[[layer]]\nc = 50\n", { gap: "20%" }),
  );

  pageTest(
    "what was typed comes back, in feet, inches, klf or a ratio",
    async (page) => {
      await choose(page, surface, "slope");
      const typed = {
        "/footing/width": "3 ft",
        "/ground/slope/height": `5'6"`,
        "/ground/slope/angle": "1:2",
        "/options/load": "2 klf",
      };
      for (const [path, text] of Object.entries(typed)) await type(page, path, text);
      await reload(page);
      for (const [path, text] of Object.entries(typed)) assert.equal(await value(page, path), text);
      const { slope } = (await caseRead(page)).ground;
      assertNear(slope.height, 1.6764);
      assertNear(slope.angle, 26.56505118);
      assert.match(await sheetText(page), /29\.19 kN\/m/);
      await photograph(page, "typed");
    },
    opening(strip),
  );
}

function propertyTest() {
  pageTest(
    "after seeded edits, undo, reload, link and save each give the same case",
    async (page) => {
      let seed = 31;
      const any = (items) => items[(seed = (seed * 48271) % 2147483647) % items.length];
      const text = () =>
        page.evaluate(() => new URLSearchParams(location.hash.slice(1)).get("case"));
      const shown = () =>
        page.$$eval("#bench :is(input, select)[data-path]", (all) =>
          all.map((one) => [one.dataset.path, one.value, one.checked]),
        );
      const trips = [
        async (before) => {
          await press(page, "Undo");
          assert.equal(await text(), before);
          await press(page, "Redo");
        },
        () => reload(page),
        async () => follow(page, await copiedLink(page)),
        async () => {
          const file = Buffer.from(await savedText(page));
          await openExample(page, "Pad to Eurocode 7");
          await drop(page, "case.toml", file);
        },
      ];
      for (let step = 0; step < 12; ) {
        const before = await text();
        const kind = any(["input:not([type])", "select", "[type=checkbox]", "button:enabled"]);
        const control = any(await page.locator(`:is(#inspector, #soils) ${kind}:visible`).all());
        if ((await control.getAttribute("data-path")) === "/options/gap") continue;
        if (kind === "select") await control.selectOption({ index: any([0, 1]) });
        else if (kind.startsWith("input"))
          await control.fill(any(["0.50", "2", "3 ft", "1,5", "x"]));
        else await control.click();
        await settled(page);
        const [after, form] = [await text(), await shown()];
        if (after === before) continue;
        await trips[step++ % trips.length](before);
        assert.equal(await text(), after);
        assert.deepEqual(await shown(), form);
      }
    },
    opening(layeredSlope, { gap: "50%" }),
  );
}

export function benchEditingTests() {
  formTests();
  keepingTests();
  propertyTest();
}
