import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { repository, workspace } from "./command.js";

test("the village floods, with all its water booked", async () => {
  const { shoal, json } = workspace();
  const settings = ["time.end=300", "output.maps=false", "output.report=false"].flatMap((setting) => [
    "--set",
    setting,
  ]);
  expect(
    (await shoal("run", join(repository, "examples/village.yaml"), "--threads", "1", ...settings)).code,
  ).toBe(0);
  const { volume } = json("village-out/summary.json");
  expect(volume.boundaries.river).toBeCloseTo((300 * (10 + 60)) / 2, 6);
  expect(volume.infiltration).toBeGreaterThan(0);
  expect(Math.abs(volume.error)).toBeLessThan(1e-12);
});

test("patterns and .prj files are found in the data folder and beside the case", async () => {
  const house = (x) =>
    `${382250 + x},6354265\n${382260 + x},6354265\n${382260 + x},6354275\n${382250 + x},6354275\n`;
  const { shoal } = workspace({
    "case.yaml":
      "mesh: { outline: bed, size: 5 }\nbed:\n  - { inside: houses/*.csv, add: 3 }\n  - file: DEM.ASC\nrain: 1\ntime: { end: 1 }\n",
    "data/DEM.ASC": "ncols 2\nnrows 2\nxllcorner 382250\nyllcorner 6354265\ncellsize 20\n1 1\n1 1\n",
    "data/DEM.PRJ": "EPSG:32756",
    "houses/a.csv": house(10),
    "houses/old.csv/note.txt": "",
  });
  const { code, stdout, stderr } = await shoal("check", "case.yaml", "--data", "data", "--no-picture");
  expect([code, stderr]).toEqual([0, ""]);
  expect(stdout).toMatch(/EPSG:32756.*bed +1 to 4 m/s);
});
