import { BYTES_IN } from "./bytes.js";
import { gridMapping } from "./grid-mapping.js";
import { linearCells } from "./linear-cells.js";
import { type Attribute, type Attributes, type Dataset, MOST_SLAB_BYTES, type Variable } from "./netcdf.js";
import {
  checkLayout,
  componentsOf,
  inEachElement,
  nodeCount,
  nodesPerElement,
  type PlacedPiece,
  type SnapshotLayout,
} from "./snapshot.js";

export const FORMAT_VERSION = 1;
/** QGIS looks for the coordinate system under this name. */
const MAPPING = "projected_coordinate_system";
const COORDINATES = "mesh_node_x mesh_node_y";
const AXES = ["x", "y"] as const;

export interface UgridVariable extends Variable {
  /** A piece's values, as many for each element. The time and the variables that only hold attributes have none. */
  valuesIn?(piece: PlacedPiece): ArrayLike<number>;
}

export interface UgridDataset extends Dataset {
  readonly variables: readonly UgridVariable[];
}

/** The largest variable is a coordinate, or else the corners of the cells. */
export function mostUgridElements(layout: SnapshotLayout): number {
  const corners = linearCells(layout.dimension, layout.degree).length;
  return Math.floor(
    MOST_SLAB_BYTES / Math.max(BYTES_IN.f64 * nodesPerElement(layout), BYTES_IN.i32 * corners),
  );
}

/** UGRID 1.0. The title is the first attribute; a record is the time, then each changing quantity's components. */
export function ugridDataset(layout: SnapshotLayout): UgridDataset {
  checkLayout(layout, mostUgridElements);
  const { dimension, degree, elements, title = "", crs } = layout;
  const cell = dimension === 1 ? "edge" : "face";
  const corners = linearCells(dimension, degree);
  const topology = container("mesh", {
    cf_role: "mesh_topology",
    long_name: "Elements split at their equispaced nodes",
    topology_dimension: integer(dimension),
    node_coordinates: COORDINATES,
    [`${cell}_node_connectivity`]: `mesh_${cell}_nodes`,
    [`${cell}_dimension`]: `n_${cell}`,
  });
  const connectivity: UgridVariable = {
    name: `mesh_${cell}_nodes`,
    type: "i32",
    dimensions: [`n_${cell}`, "n_corner"],
    attributes: {
      cf_role: `${cell}_node_connectivity`,
      long_name: `Nodes of each ${cell}`,
      start_index: integer(0),
    },
    valuesIn: (piece) => inEachElement(piece, corners),
  };
  const frame = [
    topology,
    ...AXES.map((axis) => coordinate(layout, axis)),
    connectivity,
    ...(crs ? [container(MAPPING, gridMapping(crs))] : []),
    timeVariable(layout.start),
  ];
  const dimensions = {
    time: 0,
    n_node: nodeCount(layout),
    [`n_${cell}`]: (elements * corners.length) / (dimension + 1),
    n_corner: dimension + 1,
  };
  const taken = new Set([
    ...frame.map(({ name }) => name),
    ...Object.keys(dimensions),
    MAPPING,
    "timestep",
    "wgs84",
  ]);
  return {
    dimensions,
    attributes: {
      title,
      Conventions: "CF-1.8 UGRID-1.0",
      source: "Shoal",
      shoal_format: integer(FORMAT_VERSION),
      element_degree: integer(degree),
    },
    variables: [...frame, ...dataVariables(layout, taken)],
  };
}

function coordinate({ crs }: SnapshotLayout, axis: "x" | "y"): UgridVariable {
  const [angle, degrees] = axis === "x" ? ["longitude", "degrees_east"] : ["latitude", "degrees_north"];
  const metres = crs?.metresPerUnit ?? 1;
  return {
    name: `mesh_node_${axis}`,
    type: "f64",
    dimensions: ["n_node"],
    attributes: crs?.isGeographic
      ? { standard_name: angle, units: degrees }
      : { standard_name: `projection_${axis}_coordinate`, units: metres === 1 ? "m" : `${metres} m` },
    valuesIn: (piece) => piece[axis],
  };
}

/** CF needs a date, and without one QGIS takes the values for hours. */
function timeVariable(start?: Date): Variable {
  const date = (start ?? new Date(0))
    .toISOString()
    .replace("T", " ")
    .replace(/(\.000)?Z$/, "");
  const attributes = {
    standard_name: "time",
    units: `seconds since ${date}`,
    calendar: "proleptic_gregorian",
    axis: "T",
    comment: start ? undefined : "The run has no start date. The date in the units stands for time zero.",
  };
  return { name: "time", type: "f64", dimensions: ["time"], attributes };
}

function dataVariables(layout: SnapshotLayout, taken: Set<string>): UgridVariable[] {
  const type = layout.precision ?? "f32";
  return layout.quantities.flatMap((quantity) => {
    const { name, unit, isVector, standardNames, isFixed } = quantity;
    return (isVector ? AXES : [undefined]).map((axis, component) => ({
      name: freeName(axis ? `${name}_${axis}` : name, taken),
      type,
      dimensions: isFixed ? ["n_node"] : ["time", "n_node"],
      attributes: {
        // QGIS pairs components by this wording.
        long_name: axis ? `${name}, ${axis}-component` : name,
        standard_name: standardNames?.[component],
        units: unit,
        mesh: "mesh",
        location: "node",
        coordinates: COORDINATES,
        grid_mapping: layout.crs && MAPPING,
        _FillValue: { type, values: [NaN] },
      },
      valuesIn: (piece: PlacedPiece) => componentsOf(quantity, piece)[component],
    }));
  });
}

/** Takes a name of the letters, digits and underscores that CF allows. */
function freeName(text: string, taken: Set<string>): string {
  const words = text.toLowerCase().match(/[a-z\d]+/g) ?? [];
  const stem = (/^[a-z]/.test(words[0] ?? "") ? words : ["quantity", ...words]).join("_").slice(0, 64);
  let name = stem;
  for (let count = 2; taken.has(name); count++) name = `${stem}_${count}`;
  taken.add(name);
  return name;
}

function container(name: string, attributes: Attributes): Variable {
  return { name, type: "i32", dimensions: [], attributes };
}

function integer(value: number): Attribute {
  return { type: "i32", values: [value] };
}
