/** Where the cells of a regular grid lie. */
export interface Grid {
  readonly columns: number;
  readonly rows: number;
  /** The centre of the south-west cell. */
  readonly x0: number;
  readonly y0: number;
  /** Cell sizes, both positive. */
  readonly dx: number;
  readonly dy: number;
}

/** A block of a grid's cells, from its south-west one. */
export interface CellBox {
  readonly column: number;
  readonly row: number;
  readonly columns: number;
  readonly rows: number;
}

/** A regular grid of values, the same whatever file it came from. */
export interface Raster extends Grid {
  /** Row by row from the south, each from the west. NaN is no-data. */
  readonly values: Float64Array;
  /** The cells that `values` has, if only a part of the grid was read. */
  readonly held?: CellBox;
}

export function heldCells({ held, columns, rows }: Grid & Pick<Raster, "held">): CellBox {
  return held ?? { column: 0, row: 0, columns, rows };
}

/** With `margin` more cells on each side, as far as the grid has them. */
export function widened(box: CellBox, margin: number, grid: Grid): CellBox {
  if (box.columns * box.rows === 0) return box;
  const [column, row] = [Math.max(box.column - margin, 0), Math.max(box.row - margin, 0)];
  return {
    column,
    row,
    columns: Math.min(box.column + box.columns + margin, grid.columns) - column,
    rows: Math.min(box.row + box.rows + margin, grid.rows) - row,
  };
}

/** The whole footprint, out to the outer edges of the outer cells. */
export function rasterExtent(raster: Grid): { x: [number, number]; y: [number, number] } {
  const { columns, rows, x0, y0, dx, dy } = raster;
  return { x: [x0 - dx / 2, x0 + (columns - 0.5) * dx], y: [y0 - dy / 2, y0 + (rows - 0.5) * dy] };
}

/**
 * The value at a point: bilinear between cell centres, and constant across the outer half cell.
 * NaN outside the footprint or the cells held, and wherever a no-data cell would contribute more than round-off.
 */
export function sampleRaster(raster: Raster, x: number, y: number): number {
  const { values, held } = raster;
  const { columns, rows } = held ?? raster;
  const column = gridPosition(x, raster.x0, raster.dx, raster.columns) - (held?.column ?? 0);
  const row = gridPosition(y, raster.y0, raster.dy, raster.rows) - (held?.row ?? 0);
  if (column < 0 || row < 0 || column > columns - 1 || row > rows - 1) return NaN;
  const west = Math.floor(column);
  const south = Math.floor(row);
  const corner = south * columns + west;
  const below = alongRow(values, corner, column - west);
  if (row === south) return below;
  return below + (row - south) * (alongRow(values, corner + columns, column - west) - below);
}

function alongRow(values: Float64Array, west: number, fraction: number): number {
  return fraction === 0 ? values[west] : values[west] + fraction * (values[west + 1] - values[west]);
}

/**
 * A coordinate in cells from the first centre, or -1 outside. Within round-off of a centre it is that
 * centre exactly, so the neighbour is never touched.
 */
export function gridPosition(coordinate: number, first: number, step: number, count: number): number {
  const position = (coordinate - first) / step;
  const roundOff = 1e-9 + 16 * Number.EPSILON * (Math.abs(first) / step + count);
  if (!(position >= -0.5 - roundOff && position <= count - 0.5 + roundOff)) return -1;
  const held = Math.min(Math.max(position, 0), count - 1);
  const centre = Math.floor(held + 0.5);
  return Math.abs(held - centre) <= roundOff ? centre : held;
}
