import type { Sites } from "@shoal/dg";
import { cellCentres, chooseGrids, type Grid, type Report } from "@shoal/report";
import type { Run } from "./run.js";

export type Overview = NonNullable<Report["maps"]>;

export function viewGrids({ loaded, simulation }: Run, frameCells?: number): { maps: Grid; frames: Grid } {
  const { extent, equations } = loaded;
  const { nodes } = simulation.describe();
  return chooseGrids(equations === "shallow-water" ? extent : { x: extent.x }, nodes, frameCells);
}

export function sitesOf({ simulation }: Run, grid: Grid): Sites {
  const { x, y } = cellCentres(grid);
  return simulation.sitesAt(x, y);
}

/** The bed and the maps at the size of a screen, for the report and the picture alike. */
export async function overviewOf(run: Run): Promise<Overview> {
  const { loaded, simulation } = run;
  const grid = viewGrids(run).maps;
  const sites = sitesOf(run, grid);
  if (loaded.problem.maps) return { grid, bed: sites.bed, ...(await simulation.maps())(sites) };
  const flood = await simulation.floodMap();
  return { grid, bed: sites.bed, depth: sites.x.map((x, n) => flood(x, sites.y[n])?.depth ?? NaN) };
}
