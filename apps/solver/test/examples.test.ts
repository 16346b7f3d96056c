import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { expect, test } from "@jest/globals";
import { NO_DATA, testUnless } from "../../../tools/jest/skipping.js";
import { numberRows, repository, workspace } from "./command.js";

const examples = join(repository, "examples");
const monai = resolve(process.env.SHOAL_DATA ?? join(repository, "../shared/data"), "monai");
const selfContained = readdirSync(examples).filter(
  (name) => name.endsWith(".yaml") && !readFileSync(join(examples, name), "utf8").includes("--data"),
);

const described = { "curved-vortex.yaml": /curved to degree 3\n.*\n +scheme +modal, degree 3/ };

test.each(selfContained)("%s passes check with no warning", async (name) => {
  const stdout = expect.stringMatching(described[name] ?? /scheme +degree \d/);
  expect(await workspace().shoal("check", join(examples, name))).toEqual({ code: 0, stdout, stderr: "" });
});

test.each([
  ["vortex", [], "l2", 0.01],
  ["curved-vortex", [], "l2", 0.01],
  ["ritter", ["--set", "mesh.rectangle.cells=[100, 1]"], "l1Depth", 1],
  ["thacker", ["--set", "time.end=1"], "l1Depth", 0.003],
])("%s follows its exact solution", async (name, flags, norm, bound) => {
  const { shoal, json } = workspace();
  await shoal("run", join(examples, `${name}.yaml`), ...flags);
  expect(json(`${name}-out/summary.json`).error[norm]).toBeLessThan(bound);
});

testUnless(!existsSync(monai) && NO_DATA)(
  "Monai valley is within 5 mm RMS of the laboratory's gauges",
  async () => {
    const { shoal, json, rows } = workspace();
    expect((await shoal("run", join(examples, "monai.yaml"), "--data", monai)).code).toBe(0);
    expect(Math.abs(json("monai-out/summary.json").volume.error)).toBeLessThan(1e-11);

    // Both tables have a row every 0.05 s. The laboratory's levels are in cm, and no offset is removed.
    const inWindow = ([time]) => time > 9.999 && time < 22.501;
    const measured = numberRows(readFileSync(join(monai, "output_ch5-7-9.txt"), "utf8")).filter(inWindow);
    const computed = rows("monai-out/gauges.csv").filter(inWindow);
    expect([measured.length, computed.length]).toEqual([251, 251]);
    for (const gauge of [0, 1, 2]) {
      const misfits = computed.map((row, index) => row[1 + 4 * gauge] - measured[index][1 + gauge] / 100);
      expect(Math.hypot(...misfits) / Math.sqrt(misfits.length)).toBeLessThan(0.005);
    }
  },
);
