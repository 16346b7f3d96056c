import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { afterAll, beforeAll, expect, test } from "@jest/globals";
import { describeUnless } from "../../../tools/jest/skipping.js";
import { CHANNEL, DAM, NOZZLE, record, rowsOf, textOf } from "./support.js";

const onPath = (process.env.PATH ?? "")
  .split(delimiter)
  .flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)));
const executablePath = process.env.SHOAL_CHROMIUM ?? onPath.find((path) => existsSync(path));
const isRequired = process.env.SHOAL_REQUIRE_READERS?.split(",").includes("chromium");
const inChromium = describeUnless(
  !(executablePath || isRequired) && "no Chromium on PATH or in SHOAL_CHROMIUM",
);

const HOSTILE = `=1+1,"</script><img src=x onerror=alert(1)>';<!--&amp;`;

inChromium("the report in Chromium", () => {
  let browser = null;
  const scratch = mkdtempSync(join(tmpdir(), "shoal-report-"));
  beforeAll(async () => {
    const { launch } = await import("puppeteer-core");
    // Chromium's sandbox does not start as root.
    const args = [
      "--disable-gpu",
      "--host-resolver-rules=MAP * ~NOTFOUND",
      ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
    ];
    browser = await launch({ executablePath, args, pipe: true });
  });
  afterAll(async () => {
    await browser?.close();
    rmSync(scratch, { recursive: true });
  });

  /** Gives `use` the page, and demands that it stays quiet, asks for nothing, and fits a phone. */
  async function onPage(folder, use) {
    const path = join(scratch, "report.html");
    writeFileSync(path, textOf(folder, "report.html"));
    const [page, url, noises] = [await browser.newPage(), pathToFileURL(path).href, []];
    page.on("console", (message) => noises.push(message.text()));
    page.on("pageerror", (error) => noises.push(error.message));
    page.on("dialog", (dialog) => dialog.dismiss().then(() => noises.push("a dialog")));
    page.on(
      "request",
      (request) => request.url() === url || request.url() === "data:," || noises.push(request.url()),
    );
    await page.setOfflineMode(true);
    await page.setViewport({ width: 1200, height: 900 });
    await page.goto(url);
    const texts = (selector) => page.$$eval(selector, (all) => all.map((each) => each.textContent));
    await use(page, texts);
    await page.setViewport({ width: 380, height: 700 });
    await page.evaluate(
      () => new Promise((resume) => requestAnimationFrame(() => requestAnimationFrame(resume))),
    );
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(380);
    expect(await page.$eval("main", (main) => main.innerHTML)).not.toMatch(/NaN|undefined|Infinity/);
    await page.close();
    expect(noises).toEqual([]);
  }

  test("of a flood has its maps, animation and observations, and keeps names as text", async () => {
    const name = JSON.stringify(HOSTILE);
    const set = [
      `title=${name}`,
      `output.gauges={every: 0.05, points: {${name}: [0.2, 1.1]}, observed: {${name}: {level: {file: seen.csv, scale: 0.01}}}}`,
      `output.sections.lines={${name}: [[3, 4], [3, 0]]}`,
    ];
    const files = { "seen.csv": "time,level\n0,103\n0.05,103\n0.1,103\n" };
    const { folder } = await record(DAM, { set, files, results: { warnings: [HOSTILE] } });
    await onPage(folder, async (page, texts) => {
      expect([await page.title(), ...(await texts("h1, .warnings li"))]).toEqual([HOSTILE, HOSTILE, HOSTILE]);
      expect(await texts("img")).toEqual([]);
      expect(await texts("h2")).toEqual([
        "Maps",
        "Animation",
        "Gauges",
        "Cross-sections",
        "Volume budget",
        "Time step",
        "Case and version",
      ]);
      expect(await texts("#case-text")).toEqual([DAM]);
      expect(await texts("#gauges figcaption")).toEqual([`${HOSTILE} · Water level (m)`]);
      const [gauge, , rms] = await texts("#gauges td");
      expect([gauge, Number.parseFloat(rms)]).toEqual([HOSTILE, expect.closeTo(30, 0)]);

      // The ground under the pointer is 0.05 x + 0.01 y high, and the reservoir starts at a level of 1 m.
      const map = await page.$("#maps canvas");
      await map.scrollIntoView();
      const { x, y, width, height } = await map.boundingBox();
      await page.mouse.move(x + width / 8, y + height / 4);
      const [depth, bed, east, north] = (await texts("#maps .readout"))[0].match(/[\d.]+/g).map(Number);
      expect([depth, bed / 1000, east, north]).toEqual(
        [0.92, 0.08, 1, 3].map((value) => expect.closeTo(value, 1)),
      );

      const picture = (id) => page.$eval(`#${id} canvas`, (canvas) => canvas.toDataURL());
      const [captions, pictures] = [[], new Set()];
      for (const button of await page.$$("#maps button")) {
        await button.click();
        captions.push(...(await texts("#maps figcaption")));
        pictures.add(await picture("maps"));
      }
      expect(captions.map((caption) => /\((.+)\)/.exec(caption)[1])).toEqual([
        "m",
        "m",
        "m/s",
        "m²/s",
        "s",
        "s",
      ]);
      for (const [key, time] of [
        ["Home", "0 s"],
        ["End", "2 s"],
      ]) {
        await (await page.$("#animation input")).press(key);
        expect(await texts("#animation .player output")).toEqual([time]);
        pictures.add(await picture("animation"));
      }
      expect(pictures.size).toBe(8);
      await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
      expect(await texts(".paper figcaption")).toEqual(captions);
    });
    expect(textOf(folder, "gauges.csv")).toMatch(`time,"'${HOSTILE.replace('"', '""')}.level",`);
    expect(textOf(folder, "sections.csv")).toMatch(`time,"'${HOSTILE.replace('"', '""')}.discharge"\n0,`);
  });

  test("scales its animation to the water that it draws, and not to a film of rain", async () => {
    const set = ["bed=x", "initial.level=1", "time.end=0.2", "output={maps: {wetDepth: 0.01}}"];
    const { folder } = await record(DAM, { set, results: {} });
    await onPage(folder, async (page, texts) => {
      expect(await texts("#animation figcaption")).toEqual([expect.stringMatching(/^Depth .*\(m\)$/)]);
      await (await page.$$("#animation button"))[1].click();
      const levels = (await texts("#animation .legend text")).filter(Boolean).map(Number);
      expect(levels.length > 1 && levels.every((level) => level < 2)).toBe(true);
    });
  });

  test("of a dry site without maps that failed says where and why", async () => {
    const status = { kind: "failed", time: 2, place: { x: 1, y: 2 }, cause: HOSTILE };
    const { folder } = await record(DAM, {
      set: ["initial=null", "rain=null", "output={maps: false}"],
      results: { status },
    });
    expect([...folder.files.keys()].filter((name) => name.endsWith(".tif"))).toEqual([]);
    await onPage(folder, async (_, texts) => {
      expect((await texts(".status"))[0]).toContain(`Failed at 2 s near (1, 2): ${HOSTILE}`);
      expect(await texts("#maps .note")).toContain("Water reached no part of this map.");
    });
  });

  test.each([
    ["channel", CHANNEL, ["Elevation (m)", "Width (m)", "Discharge (m³/s)", "Froude number"]],
    ["nozzle", NOZZLE, ["Area (m²)", "Pressure (Pa)", "Density (kg/m³)", "Mach number", "Mass flow (kg/s)"]],
  ])("of a %s has its profiles", async (name, text, panels) => {
    const { folder } = await record(text, { results: {} });
    await onPage(folder, async (page, texts) => {
      expect((await texts("#profiles figcaption")).map((caption) => caption.replace(/.* · /, ""))).toEqual(
        panels,
      );
      // The nozzle is steady long before its end, and must still have an animation.
      expect(await page.$eval("#profiles input", ({ max }) => Number(max))).toBeGreaterThan(10);
    });
    if (name !== "channel") return;
    const arrivals = rowsOf(folder, "maxima.csv").map((row) => row[6]);
    expect(textOf(folder, "maxima.csv")).toMatch(/^x,bed,depth,level,speed,depthSpeed,arrival,duration\n/);
    expect(arrivals[10] < arrivals[30] && arrivals[30] < arrivals[50]).toBe(true);
  });
});
