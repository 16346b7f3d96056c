import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, test } from "@jest/globals";
import { memorySource, openRaster } from "@shoal/io";
import { strToU8, unzipSync, zipSync } from "fflate";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { DAM_BREAK, numberRows, repository, workspace } from "../../solver/test/command.js";
import { readerOf, withValue } from "../src/page/editing/case-edits.js";
import { inChromium, SMALL } from "./browser.js";

const data = process.env.SHOAL_DATA ?? join(repository, "../shared/data");
const withData = testUnless(!existsSync(data) && NO_DATA);

const example = (name) => join(repository, "examples", name);

const [LAPTOP, PHONE] = [
  { width: 1280, height: 640 },
  { width: 360, height: 640 },
];
const HOSTILE = `<img src=x onerror=alert(1)></textarea><script>alert(2)</script>`;
const QUICK = ["--threads", "1", "--set", "output.report=false", "--out", "out"];
const GAUGES_ONLY = [...QUICK, "--set", "output.maps=false"];

/** The first few places where two lists differ. NaN equals NaN. */
function mismatches(ours, theirs, tolerance) {
  const places = Array.from({ length: Math.max(ours.length, theirs.length) }, (_, n) => [
    n,
    ours[n],
    theirs[n],
  ]);
  return places.filter(([, a, b]) => !(Object.is(a, b) || Math.abs(a - b) <= tolerance)).slice(0, 5);
}

inChromium("the page", ({ user, served }) => {
  beforeEach(async () => {
    if (!user.page.url().startsWith(served.address)) await user.visit(`${served.address}?case=valley`);
  });

  test("answers the keyboard during a run, on threads", async () => {
    const { page, until, text, tabTo } = user;
    await user.apply(
      withValue(
        withValue(await text("#text"), ["mesh", "rectangle", "cells"], [32, 18]),
        ["time", "end"],
        1e4,
      ),
    );
    await user.loaded();
    const cores = await page.evaluate(() => navigator.hardwareConcurrency);
    expect(await text("#runtime")).toMatch(cores > 1 ? /^WebAssembly, [2-8] threads/ : /1 thread/);

    await tabTo("#colouring input");
    for (const caption of ["Water level (m)", "Speed (m/s)", "Greatest depth (m)"]) {
      await page.keyboard.press("ArrowRight");
      await until((wanted) => document.querySelector(".colours p")?.textContent === wanted, caption);
    }
    for (const layer of ["mesh", "limiter"]) {
      await tabTo(`#${layer}`);
      await page.keyboard.press("Space");
      await until((name) => !document.querySelector(`canvas.${name}`).hidden, layer);
      expect(await user.painted(layer)).toBeGreaterThan(0.01);
    }
    expect(await user.painted("limiter")).toBeLessThan(0.5);

    for (const selector of ["#mesh", "#limiter", "[value=depth]"]) await user.press(selector);

    await tabTo(".chart-area");
    const scale = await text(".scale");
    for (const key of ["+", "+", "+", "ArrowLeft", "Enter"]) await page.keyboard.press(key);
    await page.waitForSelector('[aria-label="Remove g1"]');
    expect(await text(".scale")).not.toBe(scale);
    const [x, y] = readerOf(await text("#text"))("output", "gauges", "points", "g1");
    expect([x < 800, x > 700, y]).toEqual([true, true, 0]);
    expect(await user.status()).toBe("running");

    await page.keyboard.press("Space");
    expect(await user.ended()).toBe("paused");
    expect(await text("#progress")).toBeGreaterThan(0);
    await tabTo("#reset");
    await page.keyboard.press("Enter");
    expect([await user.loaded(), await text("#progress")]).toEqual(["paused", 0]);
    expect(await text("#gauge-list")).toContain("g1");

    await page.$eval(".chart-area", (map) => map.scrollIntoView());
    const before = await text(".scale");
    const fingers = (gap) => [-gap, gap].map((along, id) => ({ x: 140 + along, y: 70, id }));
    await user.touch(fingers(100), fingers(50), fingers(20));
    await until((old) => document.querySelector(".scale").textContent !== old, before);
    expect(await text("#gauge-list")).not.toContain("g2");
  });

  test("fits a laptop and a phone, with the run's figures in sight", async () => {
    for (const viewport of [LAPTOP, PHONE]) {
      await user.page.setViewport(viewport);
      for (const tab of ["set-up", "case-file", "cases"]) {
        await user.press(`#tabs [value=${tab}]`);
        const misfits = await user.page.$$eval("button, input, select, summary, textarea, dd", (all) =>
          all.flatMap((part) => {
            const { left, right, top, bottom } = part.getBoundingClientRect();
            const isOutOfSight = part.closest("footer") && (top < 0 || bottom > innerHeight);
            return left < 0 || right > innerWidth || isOutOfSight ? [part.outerHTML] : [];
          }),
        );
        expect(misfits).toEqual([]);
        expect(await user.page.evaluate(() => document.documentElement.scrollWidth)).toBe(viewport.width);
      }
    }
    await user.page.setViewport(SMALL);
  });

  test("gives the command's message for a broken case or file, keeps the edits, and keeps text as text", async () => {
    const { page, text } = user;
    const name = JSON.stringify(HOSTILE);
    const sound = `title: ${name}\n${DAM_BREAK.replace("wet:", `${name}:`)}`;
    const broken = `${sound}${name}: 1\n`;
    const raster = `ncols 2\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 2\n3 <b>x</b>\n`;
    const { folder, shoal } = workspace({ "dam.yaml": broken, "hill.asc": raster });
    const message = async (...words) =>
      (await shoal(...words)).stderr.slice("error: ".length, -1).replaceAll("\n  ", "\n");

    await user.drop(join(folder, "dam.yaml"));
    expect(await user.loaded()).toBe("empty");
    expect(await text("#message")).toBe(await message("check", "dam.yaml"));
    expect(await text("#lines .wrong")).toBe(`${name}: 1`);

    await user.apply(sound);
    await user.finishes();
    const edited = sound.replace("end: 0.5", "end: soon");
    await user.write(edited);
    await page.waitForSelector("#verdict.wrong");
    expect(await text("#lines .wrong")).toBe("time: { end: soon }");

    await user.drop(join(folder, "hill.asc"));
    expect(await user.loaded()).toBe("finished");
    expect(await text("#message")).toBe(await message("init", "hill.asc"));
    expect([await text("#text"), await text("#title")]).toEqual([edited, HOSTILE]);
    for (const part of ["#gauge-list", ".marks"]) expect(await text(part)).toContain(HOSTILE);
    expect(await page.$$('img[src="x"], body script, b')).toEqual([]);
  });

  test("a run that fails says where, and still gives its report", async () => {
    const text = `${DAM_BREAK.replace(/^initial.*/m, 'initial: { depth: "x < 3.2 ? 1 : 1e-6" }')}scheme: { limiter: none }\n`;
    await user.drop(join(workspace({ "dry.yaml": text }).folder, "dry.yaml"));
    expect(await user.ended()).toBe("failed");
    expect(await user.text("#message")).toMatch(/^At t = .* near \(3\./);
    expect(await user.text(".marks")).toContain("Failed here");
    expect(String(await user.download("report"))).toContain("<b>Failed</b>");
  });

  test("zipped terrain in degrees and the controls make a case, which gives the same gauges with shoal run", async () => {
    const { page, text } = user;
    const terrain = readFileSync(example("village/terrain.asc"), "utf8").replace(
      /xllcorner.*cellsize 10/s,
      "xllcorner 151.7\nyllcorner -32.9\ncellsize 0.0001",
    );
    const archive = zipSync({
      "site/hill.asc": strToU8(terrain),
      "__MACOSX/._hill.tif": [new Uint8Array(9)],
    });
    await user.drop(join(workspace({ "site.zip": archive }).folder, "site.zip"));
    await user.until(() => document.getElementById("title").textContent === "hill.asc");
    await user.setUp({ size: 60, degree: 2, end: 2, level: 12, rain: 50, manning: 0.05, inflow: 3 });
    await user.finishes();
    await page.focus("[name=inflow]");
    for (const key of ["Tab", "Enter", "Enter"]) await page.keyboard.press(key);
    await user.until(() => /centre: \[151\.703, -32\.8987\]/.test(document.getElementById("text").value));
    await user.finishes();
    expect(readerOf(await text("#text"))()).toMatchObject({
      mesh: { size: 60 },
      scheme: { degree: 2 },
      initial: { level: 12 },
      rain: 50,
      friction: { manning: 0.05 },
      inflows: { river: { discharge: expect.stringMatching(/^3 \* /) } },
    });

    const { shoal, rows } = workspace(unzipSync(await user.download("case")));
    expect((await shoal("run", "hill.yaml", ...GAUGES_ONLY)).code).toBe(0);
    const ours = numberRows(String(await user.download("gauges")));
    // The round-off of a projection is about 1e-9 m.
    expect(mismatches(ours.flat(), rows("out/gauges.csv").flat(), 1e-8)).toEqual([]);
    expect(ours.at(-1)).not.toEqual([2, ...ours[0].slice(1)]);
    expect(Object.keys(unzipSync(await user.download("maps")))).toContain("arrival-time.tif");
  });

  test("a case that is downloaded gives the same gauges and maps with shoal run, a late gauge too", async () => {
    const { page, until } = user;
    const text = withValue(readFileSync(example("village.yaml"), "utf8"), ["time", "end"], 60);
    const { folder } = workspace({ "village.yaml": withValue(text, ["output", "gauges", "every"], 1) });
    // Loose, as a file dialog gives them.
    const files = ["buildings.geojson", "hydrograph.csv", "outline.csv", "terrain.asc"];
    await user.drop(join(folder, "village.yaml"), ...files.map((name) => example(`village/${name}`)));
    // Paced, it lasts long enough to be paused.
    await user.press("#full-speed");
    await until(
      () => document.body.dataset.status === "running" && document.getElementById("progress").value > 0,
    );
    await user.press("#run");
    expect(await user.ended()).toBe("paused");
    await page.$eval(".chart-area", (map) => map.scrollIntoView());
    await page.click(".chart-area", { offset: { x: 160, y: 80 } });
    await page.waitForSelector('[aria-label="Remove g1"]');
    for (const selector of ["#full-speed", "#run"]) await user.press(selector);
    await until(() => document.body.dataset.status === "finished");

    const [given, all] = [unzipSync(await user.download("case")), unzipSync(await user.download("all"))];
    const command = workspace(given);
    expect((await command.shoal("run", "village.yaml", ...QUICK)).code).toBe(0);
    const [ours, theirs] = [
      String(Buffer.from(all["village-results/gauges.csv"])),
      command.text("out/gauges.csv"),
    ];
    const [rows, expected] = [ours, theirs].map((table) => table.trim().split("\n"));
    const early = rows.filter((row) => row.endsWith(",,,,")).length;
    expect([early > 0, early < 60]).toEqual([true, true]);
    const unrecorded = (row, n) => (n > 0 && n <= early ? row.replace(/(,[^,]*){4}$/, ",,,,") : row);
    expect(rows[0]).toBe(expected[0]);
    // Node and Chromium differ in the last bit of some functions of Math.
    const cellsOf = (lines) => lines.slice(1).flatMap((line) => line.split(",").map(Number.parseFloat));
    expect(mismatches(cellsOf(rows), cellsOf(expected.map(unrecorded)), 1e-10)).toEqual([]);
    const maps = [
      all["village-results/max-depth.tif"],
      readFileSync(join(command.folder, "out/max-depth.tif")),
    ];
    const [depths, wanted] = await Promise.all(
      maps.map(async (bytes) => (await (await openRaster(memorySource(bytes), "map")).read()).values),
    );
    expect(wanted.some((depth) => depth > 0.1)).toBe(true);
    expect(mismatches(depths, wanted, 1e-6)).toEqual([]);
    expect(String(Buffer.from(all["village-results/report.html"]))).toContain("A village behind a levee");
  });

  withData("Monai's gauges equal the command's", async () => {
    const short = withValue(
      withValue(readFileSync(example("monai.yaml"), "utf8"), ["time", "end"], 12),
      ["mesh", "rectangle", "cells"],
      [16, 10],
    );
    const { folder, shoal, text } = workspace({ "monai.yaml": short });
    const files = ["Benchmark_2_Bathymetry.asc", "Benchmark_2_input.txt", "output_ch5-7-9.txt"];
    await user.drop(join(folder, "monai.yaml"), ...files.map((name) => join(data, "monai", name)));
    await user.finishes();
    expect((await shoal("run", "monai.yaml", "--data", join(data, "monai"), ...GAUGES_ONLY)).code).toBe(0);
    const table = String(await user.download("gauges"));
    expect(table).toBe(text("out/gauges.csv"));
    expect(Math.max(...numberRows(table).map(([, level]) => Math.abs(level)))).toBeGreaterThan(1e-4);
  });

  withData("Merewether's GeoTIFF floods when it is dropped in", async () => {
    await user.drop(join(data, "merewether/topography1.tif"));
    await user.until(
      () => document.body.dataset.status === "running" && document.getElementById("progress").value > 0.01,
    );
    await user.press("#run");
    const flooded = await user.painted("water");
    expect([flooded > 0.001, flooded < 0.3]).toEqual([true, true]);
  });
});
