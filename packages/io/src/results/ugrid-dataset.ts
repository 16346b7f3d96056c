import { gridMapping } from "./grid-mapping.js";
import { linearCells } from "./linear-cells.js";
import type { Attribute, Attributes, Dataset, Variable } from "./netcdf.js";
import { checkLayout, componentsOf, inEachElement, type SnapshotLayout } from "./snapshot.js";

const FORMAT_VERSION = 1;
/** QGIS looks for the coordinate system under this name. */
const MAPPING = "projected_coordinate_system";
const COORDINATES = "mesh_node_x mesh_node_y";
const AXES = ["x", "y"] as const;

/** UGRID 1.0. The title is the first attribute; a record is the time, then each changing quantity's components. */
export function ugridDataset(layout: SnapshotLayout): Dataset {
  checkLayout(layout);
  const { dimension, degree, x, title = "", crs } = layout;
  const cell = dimension === 1 ? "edge" : "face";
  const corners = inEachElement(layout, linearCells(dimension, degree));
  const topology = container("mesh", {
    cf_role: "mesh_topology",
    long_name: "Elements split at their equispaced nodes",
    topology_dimension: integer(dimension),
    node_coordinates: COORDINATES,
    [`${cell}_node_connectivity`]: `mesh_${cell}_nodes`,
    [`${cell}_dimension`]: `n_${cell}`,
  });
  const connectivity: Variable = {
    name: `mesh_${cell}_nodes`,
    type: "i32",
    dimensions: [`n_${cell}`, "n_corner"],
    attributes: {
      cf_role: `${cell}_node_connectivity`,
      long_name: `Nodes of each ${cell}`,
      start_index: integer(0),
    },
    values: corners,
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
    n_node: x.length,
    [`n_${cell}`]: corners.length / (dimension + 1),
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

function coordinate({ crs, ...layout }: SnapshotLayout, axis: "x" | "y"): Variable {
  const [angle, degrees] = axis === "x" ? ["longitude", "degrees_east"] : ["latitude", "degrees_north"];
  const metres = crs?.metresPerUnit ?? 1;
  return {
    name: `mesh_node_${axis}`,
    type: "f64",
    dimensions: ["n_node"],
    attributes: crs?.isGeographic
      ? { standard_name: angle, units: degrees }
      : { standard_name: `projection_${axis}_coordinate`, units: metres === 1 ? "m" : `${metres} m` },
    values: layout[axis] ?? new Float64Array(layout.x.length),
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

function dataVariables(layout: SnapshotLayout, taken: Set<string>): Variable[] {
  const type = layout.precision ?? "f32";
  return layout.quantities.flatMap((quantity) => {
    const { name, unit, isVector, standardNames, fixed } = quantity;
    return (isVector ? AXES : [undefined]).map((axis, component) => ({
      name: freeName(axis ? `${name}_${axis}` : name, taken),
      type,
      dimensions: fixed ? ["n_node"] : ["time", "n_node"],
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
      values: fixed && componentsOf(layout, quantity, {})[component],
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
  return { name, type: "i32", dimensions: [], attributes, values: [0] };
}

function integer(value: number): Attribute {
  return { type: "i32", values: [value] };
}
