import { BYTES_IN, encode, utf8 } from "./bytes.js";
import { type Sink, writeAnew } from "./sink.js";
import {
  checkLayout,
  checkTime,
  componentsOf,
  inEachElement,
  nodesPerElement,
  type SnapshotLayout,
  type SnapshotValues,
} from "./snapshot.js";
import { xmlText } from "./text.js";

const TYPE_NAMES = { u8: "UInt8", i32: "Int32", f32: "Float32", f64: "Float64" } as const;
const [LAGRANGE_CURVE, LAGRANGE_TRIANGLE] = [68, 69];

interface DataArray {
  readonly name: string;
  readonly type: keyof typeof TYPE_NAMES;
  /** One, or the x and y of a vector, which gains a z of zero. */
  readonly components: readonly ArrayLike<number>[];
  readonly unit?: string;
}

/** Writes one snapshot as a VTK unstructured grid of Lagrange cells, with raw binary data. */
export async function writeVtu(
  sink: Sink,
  layout: SnapshotLayout,
  time: number,
  values: SnapshotValues,
): Promise<void> {
  checkLayout(layout);
  checkTime(time);
  const { dimension, x, y = new Float64Array(x.length), quantities, precision = "f32" } = layout;
  const nodes = nodesPerElement(layout);
  const cells = x.length / nodes;
  const stored: DataArray[] = [];
  let offset = 0;
  const declare = (array: DataArray): string => {
    const tag = arrayTag(array, offset);
    stored.push(array);
    offset += BYTES_IN.u64 + BYTES_IN[array.type] * widthOf(array) * array.components[0].length;
    return tag;
  };
  const ends = new Int32Array(cells).map((_, cell) => (cell + 1) * nodes);
  const types = new Uint8Array(cells).fill(dimension === 1 ? LAGRANGE_CURVE : LAGRANGE_TRIANGLE);
  const head = [
    '<?xml version="1.0"?>',
    '<VTKFile type="UnstructuredGrid" version="1.0" byte_order="LittleEndian" header_type="UInt64">',
    "<UnstructuredGrid>",
    "<FieldData>",
    declare({ name: "TimeValue", type: "f64", components: [[time]] }),
    "</FieldData>",
    `<Piece NumberOfPoints="${x.length}" NumberOfCells="${cells}">`,
    "<PointData>",
    ...quantities.map((each) =>
      declare({ ...each, type: precision, components: componentsOf(layout, each, values) }),
    ),
    "</PointData>",
    "<Points>",
    declare({ name: "Points", type: "f64", components: [x, y] }),
    "</Points>",
    "<Cells>",
    declare({ name: "connectivity", type: "i32", components: [inEachElement(layout, vtkOrder(layout))] }),
    declare({ name: "offsets", type: "i32", components: [ends] }),
    declare({ name: "types", type: "u8", components: [types] }),
    "</Cells>",
    "</Piece>",
    "</UnstructuredGrid>",
    '<AppendedData encoding="raw">',
    "_",
  ];
  await writeAnew(sink, pieces(head.join("\n"), stored));
}

/** VTK numbers a triangle's nodes as Gmsh does, and a curve's two ends before its inner nodes. */
function vtkOrder(layout: SnapshotLayout): number[] {
  const nodes = Array.from({ length: nodesPerElement(layout) }, (_, node) => node);
  return layout.dimension === 2 ? nodes : [0, layout.degree, ...nodes.slice(1, -1)];
}

function widthOf({ components }: DataArray): number {
  return components.length === 1 ? 1 : 3;
}

function arrayTag(array: DataArray, offset: number): string {
  const { name, type, components, unit } = array;
  const shape = `NumberOfComponents="${widthOf(array)}" NumberOfTuples="${components[0].length}"`;
  const label =
    unit && `<InformationKey name="UNITS_LABEL" location="vtkDataArray">${xmlText(unit)}</InformationKey>`;
  return `<DataArray type="${TYPE_NAMES[type]}" Name="${xmlText(name)}" ${shape} format="appended" offset="${offset}">${label ?? ""}</DataArray>`;
}

function* pieces(head: string, arrays: readonly DataArray[]): Generator<Uint8Array> {
  yield utf8(head);
  for (const { type, components } of arrays) {
    const [x, y] = components;
    const bytes = encode(type, "little", y ? inSpace(x, y) : x);
    yield encode("u64", "little", [bytes.length]);
    yield bytes;
  }
  yield utf8("\n</AppendedData>\n</VTKFile>\n");
}

function inSpace(x: ArrayLike<number>, y: ArrayLike<number>): Float64Array {
  const vectors = new Float64Array(3 * x.length);
  for (let node = 0; node < x.length; node++) {
    vectors[3 * node] = x[node];
    vectors[3 * node + 1] = y[node];
  }
  return vectors;
}
