import { decodeText } from "@shoal/io/internal";
import { type Point, sampleMap } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, mean } from "../../numbers.js";
import type { Run } from "../../run.js";

/** In m. Thinner water leaves no mark. */
const MARKING_DEPTH = 0.05;

export const MARK_RULE =
  "A surveyed level is compared with the highest level at the nearest node where the water was ever 5 cm deep. " +
  "A mark is left by the surface of the water beside it, and a dry node or a film would give the mesh's ground instead.";

/** A highest level that was surveyed. */
export interface Mark {
  readonly name: string;
  readonly x: number;
  readonly y: number;
  readonly level: number;
}

export interface MarkReading extends Mark {
  readonly computed: number;
  /** Of the node that was read. */
  readonly distance: number;
  readonly bed: number;
}

/** From a table with commas and a header. `columns` are counted from 0. */
export async function readMarks(
  lab: Lab,
  file: string,
  columns: Record<keyof Mark, number>,
): Promise<Mark[]> {
  const [, ...lines] = decodeText(await lab.readData(file))
    .trim()
    .split(/\s*\n\s*/);
  return lines.map((line) => {
    const cells = line.split(/\s*,\s*/);
    const [x, y, level] = [columns.x, columns.y, columns.level].map((column) => Number(cells[column]));
    return { name: cells[columns.name], x, y, level };
  });
}

/** With `onBank`, only the nodes of elements that the flood's edge passes through are read. */
export function readAtMarks(
  { state, summary, flood }: Run,
  marks: readonly Mark[],
  onBank = false,
): MarkReading[] {
  const size = summary.nodes / summary.elements;
  /** A hair inside its own element, since the bed may jump on a face. */
  const inward = (values: Float64Array, node: number): number => {
    const first = node - (node % size);
    return values[node] + 1e-5 * (mean(values.subarray(first, first + size)) - values[node]);
  };
  const at = (node: number) => flood(inward(state.x, node), inward(state.y, node)) ?? { bed: 0, depth: 0 };
  const isAtEdge = (node: number): boolean =>
    Array.from({ length: size }, (_, i) => at(node - (node % size) + i).depth).some(
      (depth) => depth <= MARKING_DEPTH,
    );
  return marks.map((mark) => {
    const distances = state.x.map((x, node) => Math.hypot(x - mark.x, state.y[node] - mark.y));
    for (const node of Int32Array.from(distances.keys()).sort((a, b) => distances[a] - distances[b])) {
      const { bed, depth } = at(node);
      if (depth > MARKING_DEPTH && (!onBank || isAtEdge(node)))
        return { ...mark, computed: bed + depth, distance: distances[node], bed };
    }
    return { ...mark, computed: Number.NaN, distance: Number.NaN, bed: Number.NaN };
  });
}

export const misfit = ({ computed, level }: MarkReading): number => computed - level;

export function tabulate(lab: Lab, title: string, readings: readonly MarkReading[]): void {
  lab.table({
    title,
    header: [
      "point",
      "surveyed (m)",
      "computed (m)",
      "difference (m)",
      "bed at the node (m)",
      "distance to it (m)",
    ],
    rows: readings.map((each) => [
      each.name,
      ...[each.level, each.computed, misfit(each), each.bed, each.distance].map((value) => value.toFixed(2)),
    ]),
  });
}

export function drawFlood(
  lab: Lab,
  { loaded, flood, summary }: Run,
  marks: readonly Mark[],
  wetDepth = MARKING_DEPTH,
): void {
  const { x, y } = loaded.extent;
  const arm = greatest([x[1] - x[0], y[1] - y[0]]) / 120;
  const crosses = marks.flatMap(({ x, y }) =>
    [1, -1].map((up): Point[] => [
      [x - arm, y - up * arm],
      [x + arm, y + up * arm],
    ]),
  );
  const map = {
    title: "Greatest depth",
    caption: marks.length > 0 ? "Crosses are the surveyed points." : undefined,
    x,
    y,
    label: "depth (m)",
    lines: crosses,
  };
  lab.figure(
    sampleMap({ ...map, range: [0, summary.maxDepth] }, (...point) => {
      const { depth = 0 } = flood(...point) ?? {};
      return depth > wetDepth ? depth : undefined;
    }),
  );
}
