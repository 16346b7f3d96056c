import { integrators, limiters, nodeFamilies } from "@shoal/dg";
import { z } from "zod";
import { choice, keys, number, pair, positive, section, text } from "./schema-parts.js";

export const CASE_VERSION = 1;

const anyNumber = number("Give a finite number, like 2.5 or 1e-3");
const wholeNumber = number("Give a whole number, 1 or more", (schema) => schema.int().min(1));

const formula = (variables: string): z.ZodType<number | string> =>
  z.union([z.number(), z.string()], { error: `Give a finite number or a formula in ${variables}` });

const dataFile = {
  file: text("Give the file's name").describe("Relative to the data folder or the case file."),
  scale: anyNumber.optional().describe("Each value is multiplied by this. Default: 1."),
  offset: anyNumber.optional().describe("Added to each value after scaling. Default: 0."),
};

const rasterFile = keys({
  ...dataFile,
  shift: pair(anyNumber, "[-0.5, -0.5]").optional().describe("Added to the raster's x and y, in m."),
  nodata: anyNumber.optional().describe("The value that fills holes. It is not scaled or offset."),
});

const seriesFile = keys({
  ...dataFile,
  column: z
    .union([z.number().int(), z.string()], { error: "Give the column's name, or its number counted from 1" })
    .optional()
    .describe("The name of the values' column, or its number counted from 1. Default: 2."),
});

const field = z.union([z.number(), z.string(), rasterFile], {
  error: "Give a finite number, a formula in x and y, or { file: NAME }",
});

const series = z.union([z.number(), z.string(), seriesFile], {
  error: "Give a finite number, a formula in t, or { file: NAME }",
});

export const boundarySchema = z.union(
  [choice(["wall", "open", "periodic"]), keys({ level: series.describe("The water level, in m.") })],
  { error: "Give wall, open, periodic or { level: SERIES }" },
);

export const pointSchema = pair(anyNumber, "[4.5, 1.2] for x and y");

const span = pair(anyNumber, "[0, 100]").refine(([min, max]) => min < max && Number.isFinite(max - min), {
  error: "Give the lower end first and the upper end second, like [0, 100]",
});

const mesh = keys({
  rectangle: keys({
    x: span.describe("The left and right sides, in m."),
    y: span.describe("The bottom and top sides, in m."),
    cells: pair(wholeNumber, "[40, 20]").describe("Cells along x and y. Each is two triangles."),
  }).describe("A rectangle with the sides left, right, bottom and top."),
});

const initial = keys({
  level: field.optional().describe("The water level, in m. Dry where it is below the bed."),
  depth: field.optional().describe("The depth, in m, in place of the level."),
  u: field.optional().describe("The velocity along x, in m/s. Default: 0."),
  v: field.optional().describe("The velocity along y, in m/s. Default: 0."),
});

const scheme = keys({
  degree: wholeNumber.optional().describe("The polynomial degree. Default: 2."),
  method: choice(["sbp"]).optional().describe("The discretisation. Default: sbp."),
  nodes: choice(nodeFamilies).optional().describe("The nodes on the faces. Default: lobatto."),
  limiter: choice(limiters).optional().describe("What keeps depths positive. Default: shoreline."),
});

const time = keys({
  end: positive("the end time in seconds").describe("The end time, in s. A run starts at 0."),
  step: positive("the step in seconds").optional().describe("A fixed step, in s. Default: automatic."),
  cfl: number("Give a number between 0 and 1, like 0.9", (schema) => schema.gt(0).lt(1))
    .optional()
    .describe("The share of the largest safe step that an automatic step takes. Default: 0.9."),
  integrator: choice(integrators).optional().describe("Default: ssp-rk2, or ssp-rk3 with no limiter."),
});

const interval = positive("the interval in seconds");

const output = keys({
  every: interval.optional().describe("Seconds between snapshots. This version writes none."),
  checkpoint: interval.optional().describe("Seconds between checkpoints. This version writes none."),
  gauges: section(
    keys({
      every: interval.describe("Seconds between the rows of gauges.csv."),
      points: z
        .record(z.string(), pointSchema, { error: "Name each point, like { bridge: [4.5, 1.2] }" })
        .describe("The x and y of each gauge, by name."),
    }),
  ).describe("Points at which the water is recorded."),
});

const exact = keys({
  depth: formula("x, y and t").describe("The exact depth, in m."),
  u: formula("x, y and t").optional().describe("The exact velocity along x, in m/s. Default: 0."),
  v: formula("x, y and t").optional().describe("The exact velocity along y, in m/s. Default: 0."),
});

export const caseSchema = keys({
  version: wholeNumber.optional().describe(`The version of the case format: ${CASE_VERSION}.`),
  title: section(text("Give the title as text in quotes")).describe("Shown on the picture."),
  equations: choice(["shallow-water"]).optional().describe("What is solved. Default: shallow-water."),
  gravity: positive("gravity in m/s²").default(9.81).describe("In m/s², and g in formulas."),
  mesh: mesh.describe("The domain and its elements."),
  bed: field.optional().describe("The elevation of the ground, in m, positive up. Default: 0."),
  friction: section(keys({ manning: field.describe("Manning's n, in s/m^(1/3).") })).describe(
    "Bed friction. Default: none.",
  ),
  initial: section(initial).describe("The water at the start. Default: dry and at rest."),
  rain: series.optional().describe("Rain on the whole domain, in mm/h. Default: none."),
  boundaries: section(
    z.record(z.string(), boundarySchema, { error: "Name each side, like { left: open, default: wall }" }),
  ).describe('A condition for each side by name, and "default" for the rest. Default: wall.'),
  scheme: section(scheme).describe("The numerical method."),
  time: time.describe("The length of the run and its steps."),
  output: section(output).describe("What is written besides the summary and the picture."),
  exact: section(exact).describe("An exact solution. The errors at the end go into the summary."),
});

export type CaseSpec = z.output<typeof caseSchema>;
export type FieldSpec = z.output<typeof field>;
export type RasterSpec = z.output<typeof rasterFile>;
export type SeriesSpec = z.output<typeof series>;
