// Writes examples/site/terrain.tif: the valley below the dam of examples/valley.yaml, set down in a UTM zone.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { loadCaseFile } from "@shoal/case/node";
import { cpuRuntime } from "@shoal/cpu/node";
import type { PlanarProblem } from "@shoal/dg";
import { parseCrs } from "@shoal/io";
import { memoryFile, writeGeoTiff } from "@shoal/io/results";
import { checkout } from "./workspace.js";

const [CELL, COLUMNS, ROWS] = [8, 145, 100];
/** The south-west corner, in the valley's coordinates and on the map. */
const [WEST, SOUTH, EASTING, NORTHING] = [440, -400, 500_000, 5_000_000];
/** Heights are raised to this datum, and rounded to steps that compress well. */
const [DATUM, STEPS_IN_A_METRE] = [100, 64];

const valley = await loadCaseFile(join(checkout, "examples/valley.yaml"), { runtime: cpuRuntime() });
const bed = (valley.problem as PlanarProblem).bed as (x: number, y: number) => number;
const heightAt = (column: number, row: number): number =>
  DATUM +
  Math.round(STEPS_IN_A_METRE * bed(WEST + (column + 0.5) * CELL, SOUTH + (row + 0.5) * CELL)) /
    STEPS_IN_A_METRE;

const file = memoryFile();
await writeGeoTiff(file, {
  grid: { x0: EASTING + CELL / 2, y0: NORTHING + CELL / 2, dx: CELL, dy: CELL, columns: COLUMNS, rows: ROWS },
  row: (row) => Array.from({ length: COLUMNS }, (_, column) => heightAt(column, row)),
  description: "Made-up terrain",
  unit: "m",
  crs: await parseCrs("EPSG:32633", "terrain.tif"),
});
writeFileSync(join(checkout, "examples/site/terrain.tif"), file.bytes());
