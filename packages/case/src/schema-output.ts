import { z } from "zod";
import { choice, keys, positive, section, text } from "./schema-parts.js";
import { series } from "./schema-values.js";

export const snapshotFormats = ["ugrid", "vtu"] as const;
export type SnapshotFormat = (typeof snapshotFormats)[number];

const interval = positive("the interval in seconds");

export interface OutputSpec {
  readonly every?: number;
  readonly snapshots?: { readonly formats?: readonly SnapshotFormat[]; readonly precision?: "f32" | "f64" };
  readonly checkpoint?: number;
  readonly budget?: number;
  readonly diagnostics?: number;
  readonly gauges?: { readonly every: number };
  readonly sections?: { readonly every?: number };
  readonly maps?: boolean | { readonly cell?: number; readonly wetDepth?: number };
  readonly report?: boolean;
}

export const observedSchema = z.record(z.string(), series, {
  error: "Name the quantity and its series, like { level: { file: gauge.csv } }",
});

export function lineOf<Point>(point: z.ZodType<Point>): z.ZodType<Point[]> {
  return z.array(point, { error: "Give two or more points, like [[0, 0], [10, 5]]" }).min(2);
}

export const startFromKey = text("Give the output folder of a run, or a checkpoint")
  .optional()
  .describe("The output folder of an earlier run, whose last state this one starts from.");

const snapshots = keys({
  formats: z
    .array(choice(snapshotFormats), { error: "Give a list, like [ugrid] or [ugrid, vtu]" })
    .min(1)
    .optional()
    .describe("Default: both."),
  precision: choice(["f32", "f64"]).optional().describe("Of the values in the files. Default: f32."),
});

const maps = z.union(
  [
    z.boolean(),
    keys({
      cell: positive("the size of a cell in m").optional().describe("In m. The default follows the mesh."),
      wetDepth: positive("the depth in m")
        .optional()
        .describe("Ground counts as flooded above this depth, in m. Default: 0.01, or less on a small site."),
    }),
  ],
  { error: "Give false, or settings like { cell: 2, wetDepth: 0.05 }" },
);

export function output(point: z.ZodType, example: string): z.ZodOptional<z.ZodType<OutputSpec | undefined>> {
  const named = (place: z.ZodType, noun: string, like: string): z.ZodType =>
    z.record(z.string(), place, { error: `Name each ${noun}, like { bridge: ${like} }` });
  const crossings: z.ZodRawShape = example.includes(",")
    ? { lines: named(lineOf(point), "line", "[[0, 0], [10, 5]]").describe("From left bank to right bank.") }
    : { points: named(point, "point", example).describe("The station of each section, by name.") };
  return section(
    keys({
      every: interval.optional().describe("Seconds between snapshots. Default: none are written."),
      snapshots: section(snapshots).describe("How snapshots are stored."),
      checkpoint: interval.optional().describe("Simulated seconds between checkpoints."),
      budget: interval.optional().describe("Seconds between the rows of budget.csv and steps.csv."),
      diagnostics: interval.optional().describe("Seconds between the rows of diagnostics.csv."),
      gauges: section(
        keys({
          every: interval.describe("Seconds between the rows of gauges.csv."),
          points: named(point, "point", example).describe("The place of each gauge, by name."),
          observed: section(named(observedSchema, "gauge", "{ level: { file: bridge.csv } }")).describe(
            "Measurements that the report sets beside a gauge.",
          ),
        }),
      ).describe("Points at which the flow is recorded."),
      sections: section(
        keys({
          every: interval.optional().describe("Seconds between the rows of sections.csv."),
          ...crossings,
        }),
      ).describe("Cross-sections through which the discharge is recorded."),
      maps: section(maps).describe("For water: the greatest values over every step. Default: true."),
      report: z
        .boolean({ error: "Give true or false" })
        .optional()
        .describe("Whether report.html is written. Default: true."),
    }),
  ).describe("What a run writes.");
}
