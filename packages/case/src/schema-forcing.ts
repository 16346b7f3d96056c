import { z } from "zod";
import { planeField, rasterKeys } from "./schema-fields.js";
import { choice, keys, number, positive } from "./schema-parts.js";
import { pointSchema, shapes } from "./schema-shapes.js";
import { anyNumber, formula, series, seriesFile, seriesKeys } from "./schema-values.js";

const term = keys({
  series: series.describe("The part that varies in time."),
  pattern: planeField.describe("The part that varies in space, by which the series is multiplied."),
});

const VARYING =
  "Give a finite number, a formula in t, or { file: NAME }; or { series, pattern }, or a list of those";

export const varying = z.union([z.number(), z.string(), seriesFile, term, z.array(term).min(1)], {
  error: VARYING,
});

export const planeRain = z.union(
  [z.number(), z.string(), keys({ ...seriesKeys, ...rasterKeys }), term, z.array(term).min(1)],
  { error: VARYING },
);

export const constituentSchema = keys({
  amplitude: formula("the place").describe("In m."),
  phase: formula("the place").optional().describe("The lag behind time 0, in degrees. Default: 0."),
  period: positive("the period in seconds").optional().describe("Needed unless the name is a standard one."),
});

const tide = keys({
  tide: z
    .union([z.literal("stored"), z.record(z.string(), constituentSchema)], {
      error:
        "Name each constituent, like { M2: { amplitude: 0.5, phase: 30 } }, or give stored for those of fort.15",
    })
    .describe("The constituents by name, or stored for those of mesh.settings."),
  mean: anyNumber.optional().describe("The mean level, in m. Default: 0."),
  ramp: number("Give the ramp in seconds, 0 or more", (schema) => schema.min(0))
    .optional()
    .describe("The seconds over which the tide grows from nothing."),
});

const LEVEL = "Give a finite number, a formula in t, or { file: NAME }; or { tide: CONSTITUENTS }";

export const lineLevel = z.union([z.number(), z.string(), seriesFile, tide], { error: LEVEL });
export const planeLevel = z.union([...varying.options, tide], { error: LEVEL });

export const inflowSchema = keys({
  discharge: series.describe("In m³/s. Where it is negative, it takes what is there."),
  at: pointSchema.optional().describe("The point at which it enters."),
  inside: shapes.optional().describe("The area over which it enters evenly, in place of a point."),
});

export const dragLaws = ["garratt", "wu"] as const;

export const wind = keys({
  speed: series.optional().describe("In m/s, 10 m above the water."),
  from: series.optional().describe("Where it blows from, in degrees clockwise from the y axis."),
  drag: z
    .union([choice(dragLaws), number("Give a coefficient", (schema) => schema.positive().max(0.1))], {
      error: `Give ${dragLaws.join(", ")}, or a constant coefficient such as 0.0013`,
    })
    .optional()
    .describe("The law that turns the speed into a stress."),
  stress: keys({ x: varying.optional().describe("Along x."), y: varying.optional().describe("Along y.") })
    .optional()
    .describe("In Pa, in place of speed, from and drag."),
  waterDensity: positive("the density in kg/m³").optional().describe("In kg/m³. Default: 1000."),
});

const latitude = number("Give degrees north, from -90 to 90", (schema) => schema.min(-90).max(90));
const CORIOLIS = "Give f in 1/s, like 1e-4; { latitude: DEGREES }; or true, to take the latitude from crs";

export const coriolis = z.union(
  [z.boolean(), z.number(), z.string(), keys({ latitude: latitude.describe("In degrees north.") })],
  {
    error: CORIOLIS,
  },
);

export type TermSpec = z.output<typeof term>;
export type VaryingSpec = z.output<typeof varying>;
export type RainSpec = z.output<typeof planeRain>;
export type TideSpec = z.output<typeof tide>;
export type LevelSpec = z.output<typeof planeLevel>;
export type WindSpec = z.output<typeof wind>;
export type CoriolisSpec = z.output<typeof coriolis>;
