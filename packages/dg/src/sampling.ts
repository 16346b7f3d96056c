import type { Point } from "@shoal/mesh";
import { ProblemError, type ProblemPath, place, rounded } from "./errors.js";
import type { Field, Problem } from "./problem.js";
import type { Space } from "./space.js";

/** The problem's fields at the nodes. */
export interface Sampled {
  readonly bed: Float64Array;
  readonly h: Float64Array;
  readonly hu: Float64Array;
  readonly hv: Float64Array;
  readonly manning?: Float64Array;
}

/** How far towards the element's centre a field is probed for a jump: well above round-off in map coordinates. */
const hair = 1e-6;

/** The value at a point, or its limit from inside the element if the field jumps right there. */
export function valueFromInside(field: Field, { x, y }: Point, centre: Point): number {
  if (typeof field === "number") return field;
  const inside = (share: number): number => field(x + share * (centre.x - x), y + share * (centre.y - y));
  const here = field(x, y);
  const near = inside(hair);
  const change = Math.abs(near - here);
  // Two hairs in, a continuous field has changed as much again.
  const jumps = change > 1e-13 * Math.abs(here) && change > 1000 * Math.abs(inside(2 * hair) - near);
  return jumps ? near : here;
}

function sample(space: Space, field: Field, path: ProblemPath, least = -Infinity): Float64Array {
  const values = new Float64Array(space.nodes);
  for (let element = 0, node = 0; element < space.elements; element++) {
    const centre = space.centre(element);
    for (let i = 0; i < space.nodesPerElement; i++, node++) {
      const point = space.position(node);
      const value = valueFromInside(field, point, centre);
      if (!(Number.isFinite(value) && value >= least)) throw badValue(path, value, point);
      values[node] = value;
    }
  }
  return values;
}

function badValue(path: ProblemPath, value: number, { x, y }: Point): ProblemError {
  const remedy = Number.isFinite(value)
    ? "It cannot be negative: write max(0, …) if 0 is meant there."
    : "It must be finite all over the mesh: look for a division by zero, or a root or logarithm of a negative number.";
  return new ProblemError(path, `it is ${rounded(value)} at ${place(x, y)}`, remedy);
}

export function sampleProblem(
  space: Space,
  { bed: bedField = 0, manning = 0, initial = {} }: Problem,
): Sampled {
  const { level, depth = 0, u = 0, v = 0 } = initial;
  if (level !== undefined && initial.depth !== undefined) {
    throw new ProblemError(["initial"], "it gives both a level and a depth", "Give one of them.");
  }
  const bed = sample(space, bedField, ["bed"]);
  const h =
    level === undefined
      ? sample(space, depth, ["initial", "depth"], 0)
      : sample(space, level, ["initial", "level"]).map((surface, node) => Math.max(0, surface - bed[node]));
  const discharge = (velocity: Field, name: string): Float64Array =>
    velocity === 0
      ? new Float64Array(space.nodes)
      : sample(space, velocity, ["initial", name]).map((value, node) => value * h[node]);
  const roughness = manning === 0 ? undefined : sample(space, manning, ["manning"], 0);
  return { bed, h, hu: discharge(u, "u"), hv: discharge(v, "v"), manning: roughness };
}
