import { BYTES_IN, encode, utf8 } from "./bytes.js";
import type { Sink } from "./sink.js";
import {
  checkLayout,
  checkTime,
  componentsOf,
  eachPiece,
  inEachElement,
  nodeCount,
  nodesPerElement,
  type PlacedPiece,
  type SnapshotLayout,
  type SnapshotPieces,
} from "./snapshot.js";
import { xmlText } from "./text.js";

const TYPE_NAMES = { u8: "UInt8", i32: "Int32", f32: "Float32", f64: "Float64" } as const;
const [LAGRANGE_CURVE, LAGRANGE_TRIANGLE] = [68, 69];
const FOOT = "\n</AppendedData>\n</VTKFile>\n";

interface DataArray {
  readonly name: string;
  readonly type: keyof typeof TYPE_NAMES;
  readonly tuples: number;
  /** A vector's x and y gain a z of zero. */
  readonly isVector?: boolean;
  readonly unit?: string;
  /** A piece's values, as many for each element. */
  componentsIn?(piece: PlacedPiece): readonly ArrayLike<number>[];
}

/** Sizes in bytes are UInt64, but the nodes are numbered in Int32. */
export function mostVtuElements(layout: SnapshotLayout): number {
  return Math.floor((2 ** 31 - 1) / nodesPerElement(layout));
}

/** Writes one snapshot as a VTK unstructured grid of Lagrange cells, with raw binary data. */
export async function writeVtu(
  sink: Sink,
  layout: SnapshotLayout,
  time: number,
  pieces: SnapshotPieces,
): Promise<void> {
  checkLayout(layout, mostVtuElements);
  checkTime(time);
  const { elements, quantities, precision = "f32" } = layout;
  const tuples = nodeCount(layout);
  // Each array is its size and then its values. Offsets count from the end of the head.
  const stored: { array: DataArray; offset: number }[] = [];
  let end = 0;
  const declare = (array: DataArray): string => {
    const offset = end;
    stored.push({ array, offset });
    end += BYTES_IN.u64 + sizeOf(array);
    return arrayTag(array, offset);
  };
  const lines = [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    "<UnstructuredGrid>",
    "<FieldData>",
    declare({ name: "TimeValue", type: "f64", tuples: 1 }),
    "</FieldData>",
    `<Piece NumberOfPoints="${tuples}" NumberOfCells="${elements}">`,
    "<PointData>",
    ...quantities.map((each) =>
      declare({ ...each, type: precision, tuples, componentsIn: (piece) => componentsOf(each, piece) }),
    ),
    "</PointData>",
    "<Points>",
    declare({ name: "Points", type: "f64", tuples, isVector: true, componentsIn: ({ x, y }) => [x, y] }),
    "</Points>",
    "<Cells>",
    ...cellArrays(layout).map(declare),
    "</Cells>",
    "</Piece>",
    "</UnstructuredGrid>",
    '<AppendedData encoding="raw">',
    "_",
  ];
  const head = utf8(lines.join("\n"));
  await sink.truncate(0);
  await eachPiece(layout, pieces, async (piece) => {
    for (const { array, offset } of stored) {
      const [x, y] = array.componentsIn?.(piece) ?? [];
      const before = BYTES_IN.u64 + piece.firstElement * (sizeOf(array) / elements);
      if (x)
        await sink.write(head.length + offset + before, encode(array.type, "little", y ? inSpace(x, y) : x));
    }
  });
  for (const { array, offset } of stored)
    await sink.write(head.length + offset, encode("u64", "little", [sizeOf(array)]));
  await sink.write(head.length + BYTES_IN.u64, encode("f64", "little", [time]));
  await sink.write(head.length + end, utf8(FOOT));
  // The head comes last, so that a file with holes is not XML at all.
  await sink.write(0, head);
  await sink.flush();
}

function cellArrays(layout: SnapshotLayout): DataArray[] {
  const [nodes, order, tuples] = [nodesPerElement(layout), vtkOrder(layout), layout.elements];
  const kind = layout.dimension === 1 ? LAGRANGE_CURVE : LAGRANGE_TRIANGLE;
  return [
    {
      name: "connectivity",
      type: "i32",
      tuples: nodeCount(layout),
      componentsIn: (piece) => [inEachElement(piece, order)],
    },
    { name: "offsets", type: "i32", tuples, componentsIn: (piece) => [inEachElement(piece, [nodes])] },
    {
      name: "types",
      type: "u8",
      tuples,
      componentsIn: (piece) => [new Uint8Array(piece.elements).fill(kind)],
    },
  ];
}

/** VTK numbers a triangle's nodes as Gmsh does, and a curve's two ends before its inner nodes. */
function vtkOrder(layout: SnapshotLayout): number[] {
  const nodes = Array.from({ length: nodesPerElement(layout) }, (_, node) => node);
  return layout.dimension === 2 ? nodes : [0, layout.degree, ...nodes.slice(1, -1)];
}

function widthOf({ isVector }: DataArray): number {
  return isVector ? 3 : 1;
}

function sizeOf(array: DataArray): number {
  return BYTES_IN[array.type] * widthOf(array) * array.tuples;
}

function arrayTag(array: DataArray, offset: number): string {
  const { name, type, tuples, unit } = array;
  const shape = `NumberOfComponents="${widthOf(array)}" NumberOfTuples="${tuples}"`;
  const label =
    unit && `<InformationKey name="UNITS_LABEL" location="vtkDataArray">${xmlText(unit)}</InformationKey>`;
  return `<DataArray type="${TYPE_NAMES[type]}" Name="${xmlText(name)}" ${shape} format="appended" offset="${offset}">${label ?? ""}</DataArray>`;
}

function inSpace(x: ArrayLike<number>, y: ArrayLike<number>): Float64Array {
  const vectors = new Float64Array(3 * x.length);
  for (let node = 0; node < x.length; node++) {
    vectors[3 * node] = x[node];
    vectors[3 * node + 1] = y[node];
  }
  return vectors;
}
