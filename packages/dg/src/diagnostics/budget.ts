import type { VolumeBudget } from "../results.js";
import type { Space } from "../space/space.js";
import type { Sampled, System } from "../systems/system.js";

export function volumeOf(space: Space, { parts }: System, { conserved, ground: { a } }: Sampled): number {
  const mass = conserved[parts[0]];
  return space.integral(a ? (node) => a[node] * mass[node] : (node) => mass[node]);
}

export function budgetOf(
  volumes: Pick<VolumeBudget, "initial" | "final" | "boundary" | "sources" | "infiltration">,
): Omit<VolumeBudget, "boundaries"> {
  const { initial, final, boundary, sources, infiltration = 0 } = volumes;
  const largest = Math.max(...[initial, final, boundary, sources].map(Math.abs));
  const over = (scale: number): number => (scale > 0 ? (final - initial - boundary - sources) / scale : 0);
  return { ...volumes, error: over(largest), grossError: over(Math.max(largest, infiltration)) };
}
