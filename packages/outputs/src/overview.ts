import type { Sites } from "@shoal/dg";
import { cellCentres, chooseGrids, type Grid, type Report } from "@shoal/report";
import { gathered, sitePieces } from "./pieces.js";
import type { Run } from "./run.js";

export type Overview = NonNullable<Report["maps"]>;

export function viewGrids({ loaded, simulation }: Run, frameCells?: number): { maps: Grid; frames: Grid } {
  const { extent, equations } = loaded;
  const { nodes } = simulation.describe();
  return chooseGrids(equations === "shallow-water" ? extent : { x: extent.x }, nodes, frameCells);
}

export function sitesOf(run: Run, grid: Grid): Iterable<Sites> {
  return sitePieces(run, cellCentres(grid));
}

/** The bed and the maps at the size of a screen, for the report and the picture alike. */
export async function overviewOf(run: Run): Promise<Overview> {
  const { loaded, simulation } = run;
  const grid = viewGrids(run).maps;
  const read = loaded.problem.maps ? await simulation.maps() : await simulation.greatestDepths();
  return { grid, ...(await gathered(sitesOf(run, grid), (sites) => ({ bed: sites.bed, ...read(sites) }))) };
}
