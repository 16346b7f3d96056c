import { z } from "zod";
import { keys, number, pair, positive, section, text } from "./schema-parts.js";
import { shapes } from "./schema-shapes.js";
import { anyNumber, crsName, fileName, formula, span, wholeNumber } from "./schema-values.js";

const polylines =
  "Give a list of polylines, each a list of points, like [[[5, 0], [5, 4]], [[5, 6], [5, 10]]]";

const corner = z.tuple([anyNumber, anyNumber], { error: polylines });

export const damSchema = z.array(z.array(corner, { error: polylines }).min(2), { error: polylines }).min(1);

export const stretchSchema = keys({
  between: z
    .array(pair(anyNumber, "[[0, 10], [0, 30]] for two points"), {
      error: "Give two points, like [[0, 10], [0, 30]]",
    })
    .length(2)
    .optional()
    .describe("The shorter way round the boundary between two points."),
  along: shapes.optional().describe("Lines that the stretch runs along."),
  inside: shapes.optional().describe("Polygons that hold the stretch."),
  tolerance: positive("the distance in m").optional().describe("How far the points or lines may be from it."),
});

const size = positive("the typical side of a triangle in m");

export const regionSchema = keys({ inside: shapes.describe("The polygons."), size: size.describe("In m.") });

const fromFile = {
  file: fileName.optional().describe("A Gmsh, ADCIRC, SMS or Selafin mesh."),
  crs: crsName.optional().describe("The file's coordinate system. Default: its .prj, or the case's."),
  boundaryFile: fileName.optional().describe("TELEMAC's .cli. Default: the one beside the file."),
  settings: fileName.optional().describe("ADCIRC's fort.15, for its tide and coordinates."),
  frame: number("Give the frame's number from 0, or -1 for the last", (schema) => schema.int())
    .optional()
    .describe("The frame of a Selafin file. Default: 0."),
  cut: z
    .array(text("Give the line's name"), { error: "Give a list of the file's lines, like [weir]" })
    .optional()
    .describe("Named lines of the file that become walls of no thickness."),
};

const fromOutline = {
  outline: shapes.optional().describe("The polygons to mesh, or bed for the footprint of its rasters."),
  size: size.optional().describe("The typical side of a triangle, in m."),
  holes: shapes.optional().describe("Polygons that are left out."),
  breakLines: shapes.optional().describe("Lines that edges follow."),
  regions: section(
    z.record(z.string(), regionSchema, {
      error: "Name each region, like { town: { inside: town.shp, size: 2 } }",
    }),
  ).describe("Polygons with a size of their own, by name."),
  grading: positive("the growth of the size in each metre")
    .optional()
    .describe("How fast the size grows away from a region. Default: 0.2."),
  snap: number("Give a distance in m, 0 or more", (schema) => schema.min(0))
    .optional()
    .describe("Nearer vertices and lines are joined. Default: a quarter of the size."),
};

export const planeMesh = keys({
  rectangle: keys({
    x: span.describe("The left and right sides, in m."),
    y: span.describe("The bottom and top sides, in m."),
    cells: pair(wholeNumber, "[40, 20]").describe("Cells along x and y. Each is two triangles."),
  })
    .optional()
    .describe("A rectangle with the sides left, right, bottom and top."),
  ...fromFile,
  ...fromOutline,
  boundaries: section(
    z.record(z.string(), stretchSchema, {
      error: "Name each stretch, like { inlet: { between: [[0, 10], [0, 30]] } }",
    }),
  ).describe("Stretches of the boundary, by name."),
  dams: section(
    z.record(z.string(), damSchema, { error: "Name each dam, like { dam: [[[5, 0], [5, 4]]] }" }),
  ).describe("Thin walls along the edges of the mesh before its warp, by name."),
  warp: section(
    keys({
      x: formula("x and y").optional().describe("The new x of a point. Default: x."),
      y: formula("x and y").optional().describe("The new y of a point. Default: y."),
      degree: wholeNumber.optional().describe("The degree of the elements' shapes. Default: the scheme's."),
    }),
  ).describe("Moves each point of the mesh, which curves its elements."),
}).describe("The domain and its elements.");

export const lineMesh = keys({
  interval: keys({
    x: span.optional().describe("The left and right ends, in m."),
    cells: wholeNumber.optional().describe("The number of equal elements."),
    vertices: z
      .array(anyNumber, { error: "Give two or more increasing stations, like [0, 40, 50, 100]" })
      .min(2)
      .optional()
      .describe("The ends of all elements, in m, in place of x and cells."),
  }).describe("An interval with the ends left and right."),
  warp: section(keys({ x: formula("x").describe("The new x of a vertex.") })).describe(
    "Moves the vertices of the mesh.",
  ),
}).describe("The domain and its elements.");

export type PlaneMeshSpec = z.output<typeof planeMesh>;
export type LineMeshSpec = z.output<typeof lineMesh>;
