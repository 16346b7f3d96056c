import { MeshError } from "../mesh.js";
import { positive } from "./plan.js";
import { gapToSegment, type Polygon, type Position, type Ring, signedArea, turn } from "./plane.js";
import { polygonLocator } from "./polygon-locator.js";

/** The cells of a raster, in rows from the south. */
export interface CellGrid {
  readonly columns: number;
  readonly rows: number;
  /** The centre of the south-west cell. */
  readonly x0: number;
  readonly y0: number;
  readonly dx: number;
  readonly dy: number;
}

/** Whether a cell has data: a function, or an array row by row from the south in which 0 and false mean none. */
export type CellMask = ((column: number, row: number) => boolean) | ArrayLike<number | boolean>;

/** East, north, west, south; and the block to the left of a step that way from a lattice point. */
const STEPS: readonly Position[] = [
  [1, 0],
  [0, 1],
  [-1, 0],
  [0, -1],
];
const LEFT_BLOCKS: readonly Position[] = [
  [0, 0],
  [-1, 0],
  [-1, -1],
  [0, -1],
];
const LONGEST_SHORTCUT = 64;
/** Shortcuts could leave nothing of a ring with fewer steps. */
const SHORTEST_SIMPLIFIED = 12;

/**
 * Polygons that cover only cells with data and have no detail finer than `size`. Cells are gathered into blocks of
 * at least that size, the full blocks are traced, and their staircases are cut off from the inside.
 */
export function rasterFootprint(grid: CellGrid, mask: CellMask, size: number): Polygon[] {
  positive(size, "The mesh size");
  const hasData =
    typeof mask === "function" ? mask : (i: number, j: number) => Boolean(mask[j * grid.columns + i]);
  let [west, east, south, north] = [grid.columns, 0, grid.rows, 0];
  for (let j = 0; j < grid.rows; j++) {
    for (let i = 0; i < grid.columns; i++) {
      if (!hasData(i, j)) continue;
      west = Math.min(west, i);
      east = Math.max(east, i + 1);
      south = Math.min(south, j);
      north = j + 1;
    }
  }
  if (east === 0)
    throw new MeshError("The raster has no cell with data, so it has no footprint. Check its no-data value.");
  const xs = blockEdges(west, east, size / grid.dx);
  const ys = blockEdges(south, north, size / grid.dy);
  const [columns, rows] = [xs.length - 1, ys.length - 1];
  const full = new Uint8Array(columns * rows).map((_, block) => {
    const [column, row] = [block % columns, Math.floor(block / columns)];
    for (let j = ys[row]; j < ys[row + 1]; j++) {
      for (let i = xs[column]; i < xs[column + 1]; i++) if (!hasData(i, j)) return 0;
    }
    return 1;
  });
  const paths = trace(full, columns);
  if (paths.length === 0) {
    throw new MeshError(
      `The raster has no patch of data that is ${size} across. Use a smaller size, or fill its gaps.`,
    );
  }

  const isCrowded = crowding(paths);
  const inCells = ([i, j]: Position): Position => [xs[i], ys[j]];
  const simplified = (path: Ring): Ring =>
    cutStairs(path, isCrowded, inCells).map(([i, j]) => [
      grid.x0 + (i - 0.5) * grid.dx,
      grid.y0 + (j - 0.5) * grid.dy,
    ]);
  const measured = paths.map((path) => ({ path, area: signedArea(path) })).sort((a, b) => b.area - a.area);
  const shells = measured.filter(({ area }) => area > 0).map(({ path }) => [path]);
  const shellAt = polygonLocator(shells);
  const polygons = shells.map(([path]) => [simplified(path)]);
  for (const { path } of measured.filter(({ area }) => area < 0)) {
    const [[ax, ay], [bx, by]] = path;
    polygons[shellAt((ax + bx - by + ay) / 2, (ay + by + bx - ax) / 2)].push(simplified(path));
  }
  return polygons;
}

function blockEdges(first: number, end: number, cellsInSize: number): number[] {
  const count = Math.max(1, Math.floor((end - first) / Math.max(1, cellsInSize)));
  return Array.from({ length: count + 1 }, (_, i) => first + Math.round((i * (end - first)) / count));
}

/** The rings around the full blocks, which they have on their left, in unit steps from a corner. */
function trace(full: Uint8Array, columns: number): Ring[] {
  const blockLeftOf = (i: number, j: number, way: number): number => {
    const column = i + LEFT_BLOCKS[way][0];
    const row = j + LEFT_BLOCKS[way][1];
    const block = row * columns + column;
    return column >= 0 && column < columns && full[block] ? block : -1;
  };
  const isEdge = (i: number, j: number, way: number): boolean =>
    blockLeftOf(i, j, way) >= 0 && blockLeftOf(i, j, (way + 3) % 4) < 0;
  const walkedEast = new Uint8Array(full.length);
  const paths: Ring[] = [];
  for (let block = 0; block < full.length; block++) {
    let [i, j, way] = [block % columns, Math.floor(block / columns), 0];
    if (walkedEast[block] || !isEdge(i, j, way)) continue;
    const path: Position[] = [];
    while (way !== 0 || !walkedEast[j * columns + i]) {
      if (way === 0) walkedEast[j * columns + i] = 1;
      path.push([i, j]);
      i += STEPS[way][0];
      j += STEPS[way][1];
      // Turning left first keeps blocks apart that touch only at a corner.
      way = [(way + 1) % 4, way].find((candidate) => isEdge(i, j, candidate)) ?? (way + 3) % 4;
    }
    paths.push(path);
  }
  return paths;
}

/** Tells the points with another stretch of boundary within two blocks, where shortcuts from both sides could meet. */
function crowding(paths: readonly Ring[]): (path: Ring, step: number) => boolean {
  const visits = new Map<string, { path: Ring; step: number }[]>();
  for (const path of paths) {
    for (const [step, [i, j]] of path.entries())
      visits.set(`${i} ${j}`, [...(visits.get(`${i} ${j}`) ?? []), { path, step }]);
  }
  return (path, step) => {
    for (let di = -2; di <= 2; di++) {
      for (let dj = -2; dj <= 2; dj++) {
        for (const other of visits.get(`${path[step][0] + di} ${path[step][1] + dj}`) ?? []) {
          const apart = Math.abs(other.step - step);
          if (other.path !== path || Math.min(apart, path.length - apart) > Math.abs(di) + Math.abs(dj))
            return true;
        }
      }
    }
    return false;
  };
}

/** Takes the longest shortcuts between corners that only give up data, and less than a block's depth of it. */
function cutStairs(
  path: Ring,
  isCrowded: (path: Ring, step: number) => boolean,
  inCells: (point: Position) => Position,
): Ring {
  const at = (step: number): Position => path[(step + path.length) % path.length];
  const corners = [...path.keys(), path.length].filter(
    (step) => step % path.length === 0 || turn(at(step - 1), at(step), at(step + 1)) !== 0,
  );
  const isClear = corners.map((from, i) => {
    if (path.length < SHORTEST_SIMPLIFIED) return false;
    for (let step = from; step <= corners[i + 1]; step++)
      if (isCrowded(path, step % path.length)) return false;
    return true;
  });
  const points = corners.map(at);
  const ring: Position[] = [];
  for (let from = 0; from < points.length - 1; ) {
    ring.push(inCells(points[from]));
    let reached = from + 1;
    const last = isClear[from] ? Math.min(points.length - 1, from + LONGEST_SHORTCUT) : from;
    for (let to = from + 2; to <= last && isClear[to - 1]; to++) {
      const [a, b] = [points[from], points[to]];
      const isCutOff = (point: Position): boolean =>
        turn(inCells(a), inCells(b), inCells(point)) <= 0 && gapToSegment(point, a, b) < 1;
      if (points.slice(from + 1, to).every(isCutOff)) reached = to;
    }
    from = reached;
  }
  return ring;
}
