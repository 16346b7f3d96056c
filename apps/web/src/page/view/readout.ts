import type { Point } from "@shoal/mesh";
import { amount, coordinates, valueAt } from "@shoal/report/internal/browser";
import type { Flow, Opened } from "../../protocol.js";

/** NaN outside the mesh, or out of sight. */
export function fieldAt({ grid, fields }: Flow, name: string, place: Point): number {
  const { x, y = x } = grid.extent;
  const [across, down] = [(place.x - x[0]) / (x[1] - x[0]), (y[1] - place.y) / (y[1] - y[0])];
  const isInside = Math.min(across, down) >= 0 && Math.max(across, down) <= 1;
  return isInside ? valueAt(grid, fields[name], across, down) : Number.NaN;
}

const height = (metres: number): string =>
  `${metres.toFixed(Math.abs(metres) < 1 ? 3 : 2).replace("-", "−")} m`;

/** What lies under the pointer, in words. */
export function reading(
  flow: Flow,
  place: Point,
  isGreatest: boolean,
  { wetDepth, isProjected }: Opened,
): string {
  const [level, depth, speed] = ["level", "depth", "speed"].map((name) => fieldAt(flow, name, place));
  if (Number.isNaN(level)) return "";
  const water = `${isGreatest ? "greatest " : ""}depth ${amount(depth, "m", 3)} · level ${height(level)} · ${speed.toFixed(2)} m/s`;
  const found = depth > wetDepth ? water : `dry · ground ${height(level - depth)}`;
  return isProjected ? found : `${found} · ${coordinates(place)}`;
}
