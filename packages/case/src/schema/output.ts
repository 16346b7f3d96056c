import { z } from "zod";
import { kind, optional, required, section } from "./describing.js";
import { choice, flag, keys, named, positive } from "./parts.js";
import { point, series, station } from "./values.js";

export const snapshotFormats = ["ugrid", "vtu"] as const;
export type SnapshotFormat = (typeof snapshotFormats)[number];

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

const interval = positive("the interval in seconds");

const between = (things: string, otherwise: string): z.ZodOptional<z.ZodType<number>> =>
  optional(interval, `Between ${things}.`, { unit: "s", default: otherwise });

export const observedSchema = kind(
  "`{ QUANTITY: series }`",
  named(series, "Name the quantity and its series, like { level: { file: gauge.csv } }"),
);

export const sectionLine = kind(
  "line",
  z.array(point, { error: "Give two or more points, like [[0, 0], [10, 5]]" }).min(2),
);

const snapshots = keys({
  formats: optional(
    z.array(choice(snapshotFormats), { error: "Give a list, like [ugrid] or [ugrid, vtu]" }).min(1),
    "UGRID NetCDF, and VTU for ParaView.",
    { default: "both" },
  ),
  precision: optional(choice(["f32", "f64"]), "Of the values. Coordinates and times are f64.", {
    default: "`f32`",
  }),
});

const maps = z.union(
  [
    z.boolean(),
    keys({
      cell: optional(positive("the size of a cell in m"), "The cell of the GeoTIFFs, in 2D.", {
        unit: "m",
        default: "the finer nodes' spacing",
      }),
      wetDepth: optional(positive("the depth in m"), "Ground counts as flooded above this depth.", {
        unit: "m",
        default: "0.01; less on a small site",
      }),
    }),
  ],
  { error: "Give false, or settings like { cell: 2, wetDepth: 0.05 }" },
);

const byName = (entry: z.ZodType, noun: string, example: string): z.ZodType =>
  named(entry, `Name each ${noun}, like { bridge: ${example} }`);

function output(
  points: z.ZodType,
  crossings: z.ZodRawShape,
): z.ZodOptional<z.ZodType<OutputSpec | undefined>> {
  return section(
    keys({
      every: between("snapshots", "no snapshots"),
      snapshots: section(snapshots, "How snapshots are stored."),
      checkpoint: between("checkpoints, besides those by wall time", "none"),
      budget: between("the rows of budget.csv and steps.csv", "about 20 to 180 rows"),
      diagnostics: between("the rows of diagnostics.csv", "no such file"),
      gauges: section(
        keys({
          every: required(interval, "Between the rows of gauges.csv.", { unit: "s" }),
          points: required(points, "The place of a gauge."),
          observed: section(
            byName(observedSchema, "gauge", "{ level: { file: bridge.csv } }"),
            "One measured quantity, for the report.",
          ),
        }),
        "Points at which the flow is recorded.",
      ),
      sections: section(
        keys({ every: between("the rows of sections.csv", "as `budget`"), ...crossings }),
        "Where the discharge is recorded.",
      ),
      maps: section(maps, "Greatest values over every step, and arrival.", { default: "`true` for water" }),
      report: optional(flag, "Whether report.html is written.", { default: "`true`" }),
    }),
    "What a run writes.",
  );
}

export const planeOutput = output(byName(point, "point", "[4.5, 1.2]"), {
  lines: required(
    byName(sectionLine, "line", "[[0, 0], [10, 5]]"),
    "From left bank to right, looking downstream.",
  ),
});

const stations = byName(station, "point", "[250]");

export const lineOutput = output(stations, { points: required(stations, "The place of a section.") });
