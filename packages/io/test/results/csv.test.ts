import { expect, test } from "@jest/globals";
import { csvLine } from "../../src/csv.js";
import { AWKWARD, AWKWARD_READ, run, saved, withReader } from "./support.js";

test("a control character cannot hide a formula or end a cell", () => {
  expect(csvLine(["\0=1", "a\x1b[2J", "b\u0085c"])).toBe("\ufffd=1,a\ufffd[2J,b\ufffdc\n");
});

withReader("gdal")("GDAL", () => {
  test("reads an awkward name as one cell of text", () => {
    const path = saved("gauges.csv", csvLine(["name", "depth"]) + csvLine([AWKWARD, -1]));
    const { features } = JSON.parse(run("ogr2ogr", ["-f", "GeoJSON", "/vsistdout/", path]));
    expect(features).toMatchObject([{ properties: { name: `'${AWKWARD_READ}`, depth: "-1" } }]);
  });
});
