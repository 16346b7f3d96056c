import type { PointLocator } from "@shoal/mesh";
import type { Field } from "../problem.js";
import type { FloodMap } from "../results.js";
import type { Space } from "../space.js";
import { Probe } from "./probe.js";

export function floodMapOf(
  space: Space,
  locate: PointLocator,
  { field, nodal }: { readonly field: Field; readonly nodal: Float64Array },
  depths: Float64Array,
): FloodMap {
  const probe = new Probe(space);
  return (x, y) => {
    const location = locate(x, y);
    if (!location) return undefined;
    const { element, r, s } = location;
    const bed = probe.bedAt(location, typeof field === "number" ? field : field(x, y), nodal);
    const water = { bed: space.within(nodal, element), h: space.within(depths, element) };
    return { bed, depth: probe.read(r, s, bed, water).depth };
  };
}
