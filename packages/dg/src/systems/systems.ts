import { channel, nozzle, shallowWater } from "@shoal/fluxes";
import type { Precision } from "@shoal/kernel";
import type { ChannelProblem, EquationsKind, Problem } from "../problem.js";
import { channelSystem } from "./channel.js";
import { nozzleSystem } from "./nozzle.js";
import { planarSystem } from "./planar.js";
import type { System } from "./system.js";

export function systemOf(
  { equations = shallowWater(), frictionOn }: Pick<Problem, "equations"> & Pick<ChannelProblem, "frictionOn">,
  precision: Precision,
): System {
  if (equations.kind === "nozzle") return nozzleSystem(equations);
  return equations.kind === "channel"
    ? channelSystem(equations, precision, frictionOn === "perimeter")
    : planarSystem(equations, precision);
}

export function defaultSystem(kind: EquationsKind, precision: Precision = "f64"): System {
  return systemOf({ equations: { "shallow-water": shallowWater, channel, nozzle }[kind]() }, precision);
}

/** The names by which `SchemeOptions` can ask for a flux. */
export function fluxNames(kind: EquationsKind): string[] {
  return Object.keys(defaultSystem(kind).fluxes);
}
