import type { EquationsKind } from "@shoal/dg";
import { z } from "zod";
import { optional } from "./describing.js";
import { type LevelSpec, lineLevel, planeLevel } from "./forcing.js";
import { choice, keys } from "./parts.js";
import { series } from "./values.js";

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
      level: optional(level, "The water level. Waves from inside are reflected.", { unit: "m" }),
      wave: optional(level, "The level of an incoming wave. Reflections leave.", { unit: "m" }),
      discharge: optional(series, "Into the domain, also onto a dry bed. Deeper parts take more.", {
        unit: "m³/s",
      }),
      depth: optional(series, "With `discharge`: a supercritical inflow, until it is drowned.", {
        unit: "m",
      }),
      slope: optional(series, "An outlet at the normal depth for this slope. It needs friction."),
    },
    ", { level: SERIES }, { discharge: SERIES }, { wave: SERIES } or { slope: S }",
  );

export const boundarySchemas: Record<EquationsKind, z.ZodType<BoundarySpec>> = {
  "shallow-water": waterBoundary(planeLevel),
  channel: waterBoundary(lineLevel),
  nozzle: boundary(
    {
      pressure: optional(series, "The static pressure. Alone, it makes an outflow.", { unit: "Pa" }),
      density: optional(series, "With `pressure`: a subsonic inflow.", { unit: "kg/m³" }),
      speed: optional(series, "With both: a supersonic inflow, at this speed inward.", { unit: "m/s" }),
    },
    ", { pressure: SERIES } or { density: SERIES, pressure: SERIES }",
  ),
};
