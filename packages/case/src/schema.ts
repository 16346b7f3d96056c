import type { EquationsKind } from "@shoal/dg";
import { frictionSurfaces } from "@shoal/dg/internal";
import { z } from "zod";
import { planeField } from "./schema-fields.js";
import {
  coriolis,
  inflowSchema,
  type LevelSpec,
  lineLevel,
  planeLevel,
  planeRain,
  wind,
} from "./schema-forcing.js";
import { lineMesh, planeMesh } from "./schema-mesh.js";
import { output, startFromKey } from "./schema-output.js";
import { choice, flag, keys, number, pair, positive, section } from "./schema-parts.js";
import { runKeys } from "./schema-run.js";
import { pointSchema } from "./schema-shapes.js";
import {
  anyNumber,
  crsName,
  type FormulaSpec,
  formula,
  lineField,
  series,
  station,
} from "./schema-values.js";

export { pointSchema };

export const STANDARD_GRAVITY = 9.81;

export const equationsKinds = ["shallow-water", "channel", "nozzle"] as const satisfies EquationsKind[];

const equations = <const Kind extends EquationsKind>(kind: Kind): z.ZodDefault<z.ZodType<Kind>> =>
  z
    .literal(kind)
    .default(kind as never)
    .describe("What is solved. Default: shallow-water.");

export type BoundarySpec = "wall" | "open" | "periodic" | Readonly<Record<string, LevelSpec | undefined>>;

function boundary(
  shape: Record<string, z.ZodType<LevelSpec | undefined>>,
  forms: string,
): z.ZodType<BoundarySpec> {
  return z.union([choice(["wall", "open", "periodic"]), keys(shape)], {
    error: `Give wall, open, periodic${forms}`,
  });
}

const waterBoundary = (level: z.ZodType<LevelSpec>): z.ZodType<BoundarySpec> =>
  boundary(
    {
      level: level.optional().describe("The water level, in m."),
      wave: level.optional().describe("The level of an incoming wave, in m. Reflections leave."),
      discharge: series.optional().describe("In m³/s into the domain."),
      depth: series.optional().describe("The depth of a supercritical inflow, in m."),
      slope: series.optional().describe("An outlet at the normal depth for this slope."),
    },
    ", { level: SERIES }, { discharge: SERIES }, { wave: SERIES } or { slope: S }",
  );

export const boundarySchemas: Record<EquationsKind, z.ZodType<BoundarySpec>> = {
  "shallow-water": waterBoundary(planeLevel),
  channel: waterBoundary(lineLevel),
  nozzle: boundary(
    {
      pressure: series.optional().describe("In Pa. Alone, it makes an outflow."),
      density: series.optional().describe("In kg/m³, for an inflow."),
      speed: series.optional().describe("In m/s into the nozzle, for a supersonic inflow."),
    },
    ", { pressure: SERIES } or { density: SERIES, pressure: SERIES }",
  ),
};

const boundaries = (kind: EquationsKind): z.ZodType<unknown> =>
  section(
    z.record(z.string(), boundarySchemas[kind], {
      error: "Name each side, like { left: open, default: wall }",
    }),
  ).describe('A condition for each side by name, and "default" for the rest. Default: wall.');

/** The conserved quantities that a source may add to, and the names by which it knows the state's columns. */
export const sourceTerms = {
  "shallow-water": { parts: ["h", "hu", "hv"], state: { h: "depth", u: "u", v: "v" } },
  channel: { parts: ["h", "hu"], state: { h: "depth", u: "u", a: "width" } },
  nozzle: { parts: ["rho", "rhou", "E"], state: { rho: "density", u: "u", p: "pressure", a: "area" } },
} as const;

function source(kind: EquationsKind): z.ZodType<Record<string, FormulaSpec | undefined> | undefined> {
  const { parts, state } = sourceTerms[kind];
  const rate = formula(`the place, t and ${Object.keys(state).join(", ")}`).optional();
  const shape = parts.map((part) => [part, rate.describe(`Added to the rate of ${part}.`)] as const);
  return section(keys(Object.fromEntries(shape))).describe("Rates added to the conserved quantities.");
}

export const sideInflowSchema = keys({
  x: z
    .union([station, pair(anyNumber, "[200, 350]")], {
      error: "Give a station, like 200, or a reach, like [200, 350]",
    })
    .describe("The station, or the reach over which the inflow is even, in m."),
  discharge: series.describe("In m³/s over the whole reach."),
});

const meanings = {
  bed: "The elevation of the ground, in m, positive up. Default: 0.",
  friction: "Friction. Default: none.",
  rain: "Rain, in mm/h. Default: none.",
  infiltration: "What the ground takes up, in mm/h. Default: none.",
  water: "The water at the start. Default: dry and at rest.",
  level: "The water level, in m. Dry where it is below the bed.",
  depth: "The depth, in m, in place of the level.",
  u: "The velocity along x, in m/s. Default: 0.",
  v: "The velocity along y, in m/s. Default: 0.",
  exact: "An exact solution. The errors at the end go into the summary.",
  exactDepth: "The depth, in m.",
  density: "The density, in kg/m³.",
  pressure: "The pressure, in Pa.",
};

const gravity = positive("gravity in m/s²").default(STANDARD_GRAVITY).describe("In m/s², and g in formulas.");

const frictionKeys = <Field extends z.ZodType>(field: Field) => ({
  manning: field.optional().describe("Manning's n, in s/m^(1/3)."),
  chezy: field.optional().describe("Chézy's C, in m^(1/2)/s."),
  drag: field.optional().describe("The coefficient of quadratic drag."),
});

const [overPlane, alongLine] = [formula("x, y and t"), formula("x and t")];

const planar = keys({
  equations: equations("shallow-water"),
  crs: crsName
    .optional()
    .describe("The coordinate system of the case, and of files that state none; or local."),
  projection: crsName.optional().describe("The mesh's system, in metres, where crs is not."),
  mesh: planeMesh,
  gravity,
  rain: planeRain.optional().describe(meanings.rain),
  infiltration: planeField.optional().describe(meanings.infiltration),
  inflows: section(
    z.record(z.string(), inflowSchema, {
      error: "Name each inflow, like { brook: { at: [40, 25], discharge: 3 } }",
    }),
  ).describe("Water that enters at a point or over an area, by name."),
  wind: section(wind).describe("The wind's stress on the water. Default: none."),
  coriolis: coriolis.optional().describe("The Earth's rotation. Default: none."),
  bed: planeField.optional().describe(meanings.bed),
  friction: section(keys(frictionKeys(planeField))).describe(meanings.friction),
  initial: section(
    keys({
      level: planeField.optional().describe(meanings.level),
      depth: planeField.optional().describe(meanings.depth),
      u: planeField.optional().describe(meanings.u),
      v: planeField.optional().describe(meanings.v),
      stored: flag.optional().describe("Starts from the flow in the mesh file."),
      from: startFromKey,
    }),
  ).describe(meanings.water),
  boundaries: boundaries("shallow-water"),
  source: source("shallow-water"),
  ...runKeys,
  output: output(pointSchema, "[4.5, 1.2]"),
  exact: section(
    keys({
      depth: overPlane.describe(meanings.exactDepth),
      u: overPlane.optional().describe(meanings.u),
      v: overPlane.optional().describe(meanings.v),
    }),
  ).describe(meanings.exact),
});

const channel = keys({
  equations: equations("channel"),
  mesh: lineMesh,
  gravity,
  rain: series.optional().describe(meanings.rain),
  infiltration: lineField.optional().describe(meanings.infiltration),
  width: lineField.optional().describe("The width of the rectangular section, in m. Default: 1."),
  bed: lineField.optional().describe(meanings.bed),
  friction: section(
    keys({
      ...frictionKeys(lineField),
      on: choice(frictionSurfaces)
        .optional()
        .describe("Where it acts; perimeter adds the banks. Default: bed."),
    }),
  ).describe(meanings.friction),
  initial: section(
    keys({
      level: lineField.optional().describe(meanings.level),
      depth: lineField.optional().describe(meanings.depth),
      u: lineField.optional().describe(meanings.u),
      discharge: lineField.optional().describe("In m³/s along x, in place of u."),
      from: startFromKey,
    }),
  ).describe(meanings.water),
  sideInflows: section(
    z.record(z.string(), sideInflowSchema, {
      error: "Name each inflow, like { brook: { x: 200, discharge: 3 } }",
    }),
  ).describe("Water that enters along the channel, by name."),
  boundaries: boundaries("channel"),
  source: source("channel"),
  ...runKeys,
  output: output(station, "[250]"),
  exact: section(
    keys({ depth: alongLine.describe(meanings.exactDepth), u: alongLine.optional().describe(meanings.u) }),
  ).describe(meanings.exact),
});

const nozzle = keys({
  equations: equations("nozzle"),
  mesh: lineMesh,
  gamma: number("Give the ratio of specific heats as a number above 1, like 1.4", (schema) => schema.gt(1))
    .default(1.4)
    .describe("The ratio of specific heats."),
  area: lineField.optional().describe("The area of the section, in m². Default: 1."),
  initial: keys({
    density: lineField.optional().describe(meanings.density),
    u: lineField.optional().describe(meanings.u),
    pressure: lineField.optional().describe(meanings.pressure),
    from: startFromKey,
  }).describe("The gas at the start."),
  boundaries: boundaries("nozzle"),
  source: source("nozzle"),
  ...runKeys,
  output: output(station, "[0.5]"),
  exact: section(
    keys({
      density: alongLine.describe(meanings.density),
      u: alongLine.optional().describe(meanings.u),
      pressure: alongLine.describe(meanings.pressure),
    }),
  ).describe(meanings.exact),
});

export const caseSchemas = { "shallow-water": planar, channel, nozzle };

export type SpecOf<Kind extends EquationsKind> = z.output<(typeof caseSchemas)[Kind]>;
export type CaseSpec = SpecOf<EquationsKind>;
