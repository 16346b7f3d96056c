import type { EquationsKind } from "@shoal/dg";
import { frictionSurfaces } from "@shoal/dg/internal";
import { nozzle as gas, shallowWater } from "@shoal/fluxes";
import { z } from "zod";
import { boundarySchemas } from "./boundaries.js";
import { described, optional, required, section } from "./describing.js";
import { planeField } from "./fields.js";
import { coriolis, inflowSchema, planeRain, sideInflowSchema, wind } from "./forcing.js";
import { lineMesh, planeMesh } from "./mesh.js";
import { lineOutput, planeOutput } from "./output.js";
import { choice, flag, keys, named, number, positive, text } from "./parts.js";
import { runKeys } from "./run.js";
import { crsName, type FormulaSpec, formula, lineField, series } from "./values.js";

export const STANDARD_GRAVITY = shallowWater().gravity;
const AIR_GAMMA = gas().gamma;

export const equationsKinds = ["shallow-water", "channel", "nozzle"] as const satisfies EquationsKind[];

/** It is read first, and chooses among the three schemas below. */
export const equationsKey = described(choice(equationsKinds).default(equationsKinds[0]), "What is solved.", {
  default: `\`${equationsKinds[0]}\``,
});

const equations = <const Kind extends EquationsKind>(kind: Kind): z.ZodDefault<z.ZodType<Kind>> =>
  z.literal(kind).default(kind as never);

const boundaries = (kind: EquationsKind): z.ZodType<unknown> =>
  section(
    named(boundarySchemas[kind], "Name each side, like { left: open, default: wall }"),
    "The condition of a side. The NAME `default` stands for the rest.",
    { default: "`wall`" },
  );

/** The conserved quantities that a source may add to, and the names by which it knows the state's columns. */
export const sourceTerms = {
  "shallow-water": { parts: ["h", "hu", "hv"], state: { h: "depth", u: "u", v: "v" } },
  channel: { parts: ["h", "hu"], state: { h: "depth", u: "u", a: "width" } },
  nozzle: { parts: ["rho", "rhou", "E"], state: { rho: "density", u: "u", p: "pressure", a: "area" } },
} as const;

const RATES = {
  h: ["depth", "m/s"],
  hu: ["depth times u", "m²/s²"],
  hv: ["depth times v", "m²/s²"],
  rho: ["density", "kg/m³/s"],
  rhou: ["momentum", "N/m³"],
  E: ["total energy", "W/m³"],
} as const;

function source(kind: EquationsKind): z.ZodType<Record<string, FormulaSpec | undefined> | undefined> {
  const { parts, state } = sourceTerms[kind];
  const rate = formula(`the place, t and ${Object.keys(state).join(", ")}`);
  const shape = parts.map((part) => {
    const [quantity, unit] = RATES[part];
    return [part, optional(rate, `Added to the rate of ${quantity}.`, { unit, default: "0" })] as const;
  });
  return section(keys(Object.fromEntries(shape)), "Source terms of your own.");
}

const SPEED = { unit: "m/s", default: "0" };
const FRICTION = "Friction on the bed, by one law.";
const WATER = "The water at the start.";
const EXACT = "An exact solution, whose errors go into the summary.";

const from = optional(
  text("Give the output folder of a run, or a checkpoint"),
  "An output folder or checkpoint, whose flow is the whole start.",
);

const frictionKeys = <Field extends z.ZodType>(field: Field) => ({
  manning: optional(field, "Manning's n.", { unit: "s/m^(1/3)" }),
  chezy: optional(field, "Chézy's C.", { unit: "m^(1/2)/s" }),
  drag: optional(field, "The coefficient of quadratic drag."),
});

const waterKeys = <Field extends z.ZodType, Rain extends z.ZodType>(field: Field, rain: Rain) => ({
  gravity: described(positive("gravity in m/s²").default(STANDARD_GRAVITY), "Also `g` in formulas.", {
    unit: "m/s²",
    default: `${STANDARD_GRAVITY}`,
  }),
  bed: optional(field, "The elevation of the ground, positive up.", {
    unit: "m",
    default: "the mesh file's, or 0",
  }),
  rain: optional(rain, "The rate of rain.", { unit: "mm/h", default: "0" }),
  infiltration: optional(field, "What the ground takes of the water that is there.", {
    unit: "mm/h",
    default: "0",
  }),
});

const velocity = <Value extends z.ZodType>(value: Value, axis: string): z.ZodOptional<Value> =>
  optional(value, `The velocity along ${axis}.`, SPEED);

const initialWater = <Field extends z.ZodType>(field: Field) => ({
  level: optional(field, "The water level. Ground above it is dry.", { unit: "m" }),
  depth: optional(field, "The depth, in place of `level`.", { unit: "m" }),
  u: velocity(field, "x"),
});

const [overPlane, alongLine] = [formula("x, y and t"), formula("x and t")];

const exactWater = (value: z.ZodType<FormulaSpec>) => ({
  depth: required(value, "The depth.", { unit: "m" }),
  u: velocity(value, "x"),
});

const planar = keys({
  equations: equations("shallow-water"),
  crs: optional(crsName, "The system of the case's points and formulas, and of files that state none.", {
    default: "from the files",
  }),
  projection: optional(crsName, "The system of the mesh and the outputs, in metres.", {
    default: "`crs`, or made for the site",
  }),
  mesh: planeMesh,
  ...waterKeys(planeField, planeRain),
  friction: section(keys(frictionKeys(planeField)), FRICTION, { default: "none" }),
  initial: section(
    keys({
      ...initialWater(planeField),
      v: velocity(planeField, "y"),
      stored: optional(flag, "Starts from the mesh file's flow. Other keys replace its parts.", {
        default: "`false`",
      }),
      from,
    }),
    WATER,
    { default: "dry, at rest" },
  ),
  inflows: section(
    named(inflowSchema, "Name each inflow, like { brook: { at: [40, 25], discharge: 3 } }"),
    "Water that enters within the mesh.",
  ),
  wind: section(wind, "The wind's stress on the water.", { default: "none" }),
  coriolis: optional(coriolis, "The parameter f. `true` takes each place's latitude from `crs`.", {
    unit: "1/s",
    default: "0",
  }),
  boundaries: boundaries("shallow-water"),
  source: source("shallow-water"),
  ...runKeys,
  output: planeOutput,
  exact: section(keys({ ...exactWater(overPlane), v: velocity(overPlane, "y") }), EXACT),
});

const channel = keys({
  equations: equations("channel"),
  mesh: lineMesh,
  ...waterKeys(lineField, series),
  width: optional(lineField, "The width of the rectangular section.", { unit: "m", default: "1" }),
  friction: section(
    keys({
      ...frictionKeys(lineField),
      on: optional(choice(frictionSurfaces), "`bed` suits a wide river; `perimeter` adds the banks.", {
        default: "`bed`",
      }),
    }),
    FRICTION,
    { default: "none" },
  ),
  initial: section(
    keys({
      ...initialWater(lineField),
      discharge: optional(lineField, "Along x, in place of `u`.", { unit: "m³/s" }),
      from,
    }),
    WATER,
    { default: "dry, at rest" },
  ),
  sideInflows: section(
    named(sideInflowSchema, "Name each inflow, like { brook: { x: 200, discharge: 3 } }"),
    "Water that enters along the channel.",
  ),
  boundaries: boundaries("channel"),
  source: source("channel"),
  ...runKeys,
  output: lineOutput,
  exact: section(keys(exactWater(alongLine)), EXACT),
});

const nozzle = keys({
  equations: equations("nozzle"),
  mesh: lineMesh,
  gamma: described(
    number("Give the ratio of specific heats as a number above 1, like 1.4", (schema) =>
      schema.gt(1),
    ).default(AIR_GAMMA),
    "The ratio of specific heats, above 1.",
    { default: `${AIR_GAMMA}` },
  ),
  area: optional(lineField, "The area of the section.", { unit: "m²", default: "1" }),
  initial: required(
    keys({
      density: optional(lineField, "The density. Needed, unless there is `from`.", { unit: "kg/m³" }),
      u: velocity(lineField, "x"),
      pressure: optional(lineField, "The pressure. Needed, unless there is `from`.", { unit: "Pa" }),
      from,
    }),
    "The gas at the start.",
  ),
  boundaries: boundaries("nozzle"),
  source: source("nozzle"),
  ...runKeys,
  output: lineOutput,
  exact: section(
    keys({
      density: required(alongLine, "The density.", { unit: "kg/m³" }),
      u: velocity(alongLine, "x"),
      pressure: required(alongLine, "The pressure.", { unit: "Pa" }),
    }),
    EXACT,
  ),
});

export const caseSchemas = { "shallow-water": planar, channel, nozzle };

export type SpecOf<Kind extends EquationsKind> = z.output<(typeof caseSchemas)[Kind]>;
export type CaseSpec = SpecOf<EquationsKind>;
export type PlanarSpec = SpecOf<"shallow-water">;
