import type { VolumeBudget } from "../results.js";

export function budgetOf(volumes: Omit<VolumeBudget, "error">): VolumeBudget {
  const { initial, final, boundary, sources } = volumes;
  const largest = Math.max(...[initial, final, boundary, sources].map(Math.abs));
  return { ...volumes, error: largest > 0 ? (final - initial - boundary - sources) / largest : 0 };
}
