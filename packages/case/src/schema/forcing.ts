import { z } from "zod";
import { kind, optional, required } from "./describing.js";
import { planeField, rasterKeys } from "./fields.js";
import { choice, keys, named, number, pair, positive } from "./parts.js";
import { shapes } from "./shapes.js";
import { anyNumber, formula, point, series, seriesFile, seriesKeys, station } from "./values.js";

const term = kind(
  "forcing",
  keys({
    series: required(series, "The part that varies in time."),
    pattern: required(planeField, "The part that varies in space, by which the series is multiplied."),
  }),
  "term",
);

const terms = [term, z.array(term).min(1)] as const;

const VARYING =
  "Give a finite number, a formula in t, or { file: NAME }; or { series, pattern }, or a list of those";

const varying = kind(
  "forcing",
  z.union([z.number(), z.string(), seriesFile, ...terms], { error: VARYING }),
  "varying",
);

export const planeRain = kind(
  "forcing",
  z.union([z.number(), z.string(), keys({ ...seriesKeys, ...rasterKeys }), ...terms], { error: VARYING }),
  "planeRain",
);

export const constituentSchema = keys({
  amplitude: required(formula("the place"), "Half the range.", { unit: "m" }),
  phase: optional(formula("the place"), "The lag behind time 0.", { unit: "degrees", default: "0" }),
  period: optional(positive("the period in seconds"), "Needed unless NAME is a standard one.", { unit: "s" }),
});

const CONSTITUENTS =
  "Name each constituent, like { M2: { amplitude: 0.5, phase: 30 } }, or give stored for those of fort.15";

const tide = kind(
  "tide",
  keys({
    tide: required(
      z.union([z.literal("stored"), named(constituentSchema, CONSTITUENTS)], { error: CONSTITUENTS }),
      "The constituents by name, or those at each node in `mesh.settings`.",
    ),
    mean: optional(anyNumber, "The mean level.", { unit: "m", default: "0" }),
    ramp: optional(
      number("Give the ramp in seconds, 0 or more", (schema) => schema.min(0)),
      "The time over which the tide grows from nothing, along half a cosine.",
      { unit: "s", default: "0, or the file's" },
    ),
  }),
  "tide",
);

const LEVEL = "Give a finite number, a formula in t, or { file: NAME }; or { tide: CONSTITUENTS }";

export const lineLevel = kind(
  "series or tide",
  z.union([...series.options, tide], { error: LEVEL }),
  "lineLevel",
);
export const planeLevel = kind(
  "forcing or tide",
  z.union([...varying.options, tide], { error: LEVEL }),
  "planeLevel",
);

const enteringDischarge = required(series, "The whole discharge.", { unit: "m³/s" });

export const inflowSchema = keys({
  discharge: enteringDischarge,
  at: optional(point, "The point at which it enters."),
  inside: optional(shapes, "The area over which it enters evenly, in place of `at`."),
});

export const sideInflowSchema = keys({
  x: required(
    z.union([station, pair(anyNumber, "[200, 350]")], {
      error: "Give a station, like 200, or a reach, like [200, 350]",
    }),
    "The station, or the reach over which it enters evenly.",
    { unit: "m" },
  ),
  discharge: enteringDischarge,
});

export const dragLaws = ["garratt", "wu"] as const;

const stress = (axis: string): z.ZodOptional<typeof varying> =>
  optional(varying, `The stress along ${axis}.`, { unit: "Pa", default: "0" });

export const wind = keys({
  speed: optional(series, "The speed U, 10 m above the water.", { unit: "m/s" }),
  from: optional(series, "Where it blows from, clockwise from the mesh's y axis.", { unit: "degrees" }),
  drag: optional(
    z.union([choice(dragLaws), number("Give a coefficient", (schema) => schema.positive().max(0.1))], {
      error: `Give ${dragLaws.join(", ")}, or a constant coefficient such as 0.0013`,
    }),
    "The drag coefficient, or its law. `speed` needs it and `from`.",
  ),
  stress: optional(keys({ x: stress("x"), y: stress("y") }), "In place of `speed`, `from` and `drag`."),
  waterDensity: optional(positive("the density in kg/m³"), "That of the air is 1.225.", {
    unit: "kg/m³",
    default: "1000",
  }),
});

const latitude = required(
  number("Give degrees north, from -90 to 90", (schema) => schema.min(-90).max(90)),
  "One latitude for the whole mesh, positive north.",
  { unit: "degrees" },
);

export const coriolis = kind(
  "formula or `true`",
  z.union([z.boolean(), z.number(), z.string(), keys({ latitude })], {
    error: "Give f in 1/s, like 1e-4; { latitude: DEGREES }; or true, to take the latitude from crs",
  }),
);

export type TermSpec = z.output<typeof term>;
export type VaryingSpec = z.output<typeof varying>;
export type RainSpec = z.output<typeof planeRain>;
export type TideSpec = z.output<typeof tide>;
export type LevelSpec = z.output<typeof planeLevel>;
export type WindSpec = z.output<typeof wind>;
export type CoriolisSpec = z.output<typeof coriolis>;
