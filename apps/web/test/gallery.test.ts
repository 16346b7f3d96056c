import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "@jest/globals";
import { numberRows, repository, workspace } from "../../solver/test/command.js";
import { withValue } from "../src/page/editing/case-edits.js";
import { inChromium } from "./browser.js";

/** For each case of the gallery, a coarse mesh and the time of a few steps. They run at degree 1. */
const GALLERY = [
  ["island", [10, 6], 6],
  ["valley", [16, 9], 1],
  ["hills", [10, 6], 20],
  ["vortex", [5, 3], 0.04],
  ["jump", 10, 1],
  ["nozzle", 10, 0.002],
];

const textOf = (key) =>
  readFileSync(
    join(repository, key === "valley" ? "examples" : "apps/web/src/gallery", `${key}.yaml`),
    "utf8",
  );

function coarsened(text, cells, end) {
  const mesh = withValue(text, ["mesh", cells.length ? "rectangle" : "interval", "cells"], cells);
  // The GPU has no local steps, and on so coarse a mesh other steps give another flow.
  const alike = cells.length ? mesh.replace(/^time: \{/m, "$& localSteps: false,") : mesh;
  return withValue(
    withValue(withValue(alike, ["scheme", "degree"], 1), ["time", "end"], end),
    ["output", "gauges", "every"],
    end,
  );
}

inChromium("the gallery", ({ user, plain, served }) => {
  test("is running by itself after a first load of under 1.5 MB, with no reader", async () => {
    await user.visit(plain.address);
    await user.until(() => document.getElementById("progress").value > 0);
    expect(await user.status()).toBe("running");
    expect(await user.painted("water")).toBeGreaterThan(0.8);
    // A software adapter is not chosen unasked.
    expect(await user.text("#runtime")).toBe("WebAssembly, 1 thread, f64");
    expect(plain.compressedBytes()).toBeLessThan(1.5e6);
    expect(
      plain.names().filter((name) => /geotiff|netcdf|hdf5|meshes|shapes|picture|^all-/.test(name)),
    ).toEqual([]);
  });

  /** The last row of the gauges. All is chosen at once, so that the whole case is not loaded first. */
  async function run(key, text, backend) {
    const shown = await user.page.evaluate(
      (name, value, chosen) => {
        const [editor, select] = ["text", "backend"].map((id) => document.getElementById(id));
        document.querySelector(`#gallery [value="${name}.yaml"]`).click();
        document.getElementById("restore").click();
        const original = editor.value;
        Object.assign(editor, { value }).dispatchEvent(new Event("input"));
        select.value = chosen;
        document.getElementById("apply").click();
        return original;
      },
      key,
      text,
      backend,
    );
    await user.finishes();
    expect(Number((await user.text("#error")).replace("−", "-"))).toBeLessThan(1e-5);
    return {
      shown,
      runtime: await user.text("#runtime"),
      row: numberRows(String(await user.download("gauges"))).at(-1),
    };
  }

  describe.each([
    ["a plain server, under a sub-path", plain, /^WebAssembly, 1 thread,/],
    ["shoal serve", served, /^WebAssembly/],
  ])("from %s", (_, server, threads) => {
    test.each(GALLERY)("%s runs on both back ends, which agree", async (key, cells, end) => {
      const text = coarsened(textOf(key), cells, end);
      if (!user.page.url().startsWith(server.address)) await user.visit(server.address);
      const [cpu, gpu] = [await run(key, text, "cpu"), await run(key, text, "gpu")];
      expect(coarsened(cpu.shown, cells, end)).toBe(text);
      expect(cpu.runtime).toMatch(threads);
      expect(gpu.runtime).toMatch(/^WebGPU, .*software/);
      expect([cpu.row[0], gpu.row[0]]).toEqual([end, end]);
      for (const [n, value] of cpu.row.entries())
        expect(Math.abs(gpu.row[n] - value)).toBeLessThan(0.01 * Math.max(Math.abs(value), 1));
    });
  });

  test("a case that is downloaded gives the same gauges with shoal run", async () => {
    if (!user.page.url().startsWith(served.address)) await user.visit(served.address);
    const { row } = await run("jump", coarsened(textOf("jump"), 10, 5), "cpu");
    const { shoal, rows } = workspace({ "jump.yaml": await user.download("case") });
    expect((await shoal("run", "jump.yaml", "--threads", "1", "--out", "out")).code).toBe(0);
    expect(rows("out/gauges.csv").at(-1)).toEqual(row.map((value) => expect.closeTo(value, 10)));
  });
});
