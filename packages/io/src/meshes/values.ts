import { quoted } from "../format-error.js";
import type { Cells } from "./cells.js";
import type { Draft } from "./draft.js";
import { largestDeparture } from "./high-order.js";
import type { BuiltMesh, Region } from "./mesh-file.js";
import { counted } from "./source.js";
import type { Pieces } from "./split.js";

/** Smaller departures at high-order nodes are the rounding of printed numbers. */
const NEGLIGIBLE = 1e-6;

export function gather(values: Float64Array, indices: Int32Array): Float64Array {
  const gathered = new Float64Array(indices.length);
  for (let k = 0; k < indices.length; k++) gathered[k] = values[indices[k]];
  return gathered;
}

export function vertexValues(cells: Cells, notes: string[]): Pick<BuiltMesh, "values" | "variables"> {
  const { draft, nodeOf } = cells;
  const atVertices = ([name, values]: [string, Float64Array]): [string, Float64Array][] => {
    const missing = nodeOf.find((node) => !Number.isFinite(values[node]));
    if (missing !== undefined) {
      const problem = `has no finite value at node ${draft.nodes.number.at(missing)}`;
      if (values === draft.values.bed)
        throw draft.source.error(undefined, `the bed ${problem}`, "Give every node an elevation.");
      notes.push(`${quoted(name)} ${problem}, and is left out.`);
      return [];
    }
    const { size, cell } = largestDeparture(cells, values);
    if (size > NEGLIGIBLE) {
      notes.push(
        `${quoted(name)} is taken from the corners of elements. Its values at their other nodes are not used, and differ by up to ${size.toPrecision(3)}, in element ${draft.elements.number.at(cell)}.`,
      );
    }
    return [[name, gather(values, nodeOf)]];
  };
  return {
    values: Object.fromEntries(Object.entries(draft.values).flatMap(atVertices)),
    variables: new Map([...draft.variables].flatMap(atVertices)),
  };
}

export function regionsOf(
  draft: Draft,
  { cell, first }: Pieces,
  notes: string[],
): Pick<BuiltMesh, "regions" | "elementRegion"> {
  const regions = [...draft.regions.values()]
    .sort((a, b) => a.number - b.number)
    .map(({ name, number, elements }): Region => {
      const triangles: number[] = [];
      for (const member of elements.values()) {
        for (let triangle = first[member]; triangle < first[member + 1]; triangle++) triangles.push(triangle);
      }
      return { name, number, elements: Int32Array.from(triangles) };
    });
  const elementRegion = new Int32Array(cell.length).fill(-1);
  const smallestFirst = [...regions.keys()].sort(
    (a, b) => regions[a].elements.length - regions[b].elements.length,
  );
  for (const index of smallestFirst) {
    let shared = 0;
    for (const element of regions[index].elements) {
      if (elementRegion[element] < 0) elementRegion[element] = index;
      else if (elementRegion[element] !== index) shared++;
    }
    if (shared > 0)
      notes.push(
        `Region ${quoted(regions[index].name)} shares ${counted(shared, "triangle")} with smaller regions, which come first there.`,
      );
  }
  return { regions, elementRegion };
}
