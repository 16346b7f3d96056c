import type { Grid } from "@shoal/io/results";
import { elementGeometry, type TriangleMesh } from "@shoal/mesh";
import type { Run } from "./run.js";

const CELLS = { least: 10_000, perNode: 8, alwaysAllowed: 250_000, most: 25_000_000 };
/** The share of the elements that may be finer than the map. */
const FINEST_SHARE = 0.1;

/** A round size near the spacing of the nodes in the finer elements, unless that gives too few cells or too many. */
function cellFor({ loaded: { problem, extent }, simulation }: Run): number {
  const { elements, nodes } = simulation.describe();
  const mesh = problem.mesh as TriangleMesh;
  const areas = Float64Array.from(
    { length: elements },
    (_, n) => 2 * elementGeometry(mesh, n).jacobian,
  ).sort();
  const spacing = Math.sqrt((areas[Math.floor(FINEST_SHARE * elements)] * elements) / nodes);
  const [width, height] = [extent.x, extent.y].map(([low, high]) => high - low);
  const sizeFor = (cells: number): number => Math.sqrt((width * height) / cells);
  const most = Math.min(Math.max(CELLS.perNode * nodes, CELLS.alwaysAllowed), CELLS.most);
  const wanted = Math.max(Math.min(spacing, sizeFor(CELLS.least)), sizeFor(most));
  const round = [1, 2, 2.5, 5, 10].map((digits) => Number(`${digits}e${Math.floor(Math.log10(wanted))}`));
  const misfit = (size: number): number => Math.abs(Math.log(size / wanted));
  return round.reduce((best, size) => (misfit(size) < misfit(best) ? size : best));
}

/** Square cells whose edges lie on multiples of their size, so that the maps of different runs line up. */
export function mapGrid(run: Run): Grid {
  const { extent, outputs } = run.loaded;
  const cell = outputs.mapCell ?? cellFor(run);
  const [[x0, columns], [y0, rows]] = [extent.x, extent.y].map(([low, high]) => {
    const first = Math.floor(low / cell + 1e-6);
    return [(first + 0.5) * cell, Math.max(1, Math.ceil(high / cell - 1e-6) - first)];
  });
  return { columns, rows, x0, y0, dx: cell, dy: cell };
}
