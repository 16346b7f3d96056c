import { channel, nozzle, shallowWater } from "@shoal/fluxes";
import type { Precision } from "@shoal/kernel";
import type { EquationsKind, Problem } from "../problem.js";
import { channelSystem } from "./channel.js";
import { nozzleSystem } from "./nozzle.js";
import { planarSystem } from "./planar.js";
import type { System } from "./system.js";

export function systemOf(equations: NonNullable<Problem["equations"]>, precision: Precision): System {
  if (equations.kind === "nozzle") return nozzleSystem(equations);
  return equations.kind === "channel"
    ? channelSystem(equations, precision)
    : planarSystem(equations, precision);
}

export function defaultSystem(kind: EquationsKind, precision: Precision = "f64"): System {
  return systemOf({ "shallow-water": shallowWater, channel, nozzle }[kind](), precision);
}

/** The names by which `SchemeOptions` can ask for a flux. */
export function fluxNames(kind: EquationsKind): string[] {
  return Object.keys(defaultSystem(kind).fluxes);
}
