import { z } from "zod";
import { kind, optional, required, section } from "./describing.js";
import { keys, named, number, pair, positive, text } from "./parts.js";
import { shapes } from "./shapes.js";
import { anyNumber, crsName, fileName, formula, span, wholeNumber } from "./values.js";

const POLYLINES =
  "Give a list of polylines, each a list of points, like [[[5, 0], [5, 4]], [[5, 6], [5, 10]]]";

const corner = z.tuple([anyNumber, anyNumber], { error: POLYLINES });

export const damSchema = kind(
  "list of lines",
  z.array(z.array(corner, { error: POLYLINES }).min(2), { error: POLYLINES }).min(1),
);

const twoPoints = z
  .array(pair(anyNumber, "[[0, 10], [0, 30]] for two points"), {
    error: "Give two points, like [[0, 10], [0, 30]]",
  })
  .length(2);

export const stretchSchema = keys({
  between: optional(kind("two points", twoPoints), "The shorter way round the boundary between them."),
  along: optional(shapes, "Or lines that the stretch runs along."),
  inside: optional(shapes, "Or polygons that hold it."),
  tolerance: optional(positive("the distance in m"), "How far the points or lines may be from it.", {
    unit: "m",
    default: "about a face",
  }),
});

const size = positive("the typical side of a triangle in m");

export const regionSchema = keys({
  inside: required(shapes, "Its polygons."),
  size: required(size, "The typical side of its triangles.", { unit: "m" }),
});

const fromFile = {
  file: optional(fileName, "A Gmsh, ADCIRC, SMS or Selafin mesh, with its own names of boundaries."),
  crs: optional(crsName, "The file's coordinate system.", { default: "its .prj, or `crs`" }),
  boundaryFile: optional(fileName, "Selafin: TELEMAC's .cli.", { default: "the one beside it" }),
  frame: optional(
    number("Give the frame's number from 0, or -1 for the last", (schema) => schema.int()),
    "Selafin: the frame from 0, or -1 for the last.",
    { default: "0" },
  ),
  settings: optional(fileName, "ADCIRC: fort.15, for its coordinates and tide."),
  cut: optional(
    z.array(text("Give the line's name"), { error: "Give a list of the file's lines, like [weir]" }),
    "Named lines of the file that become boundaries of no thickness.",
  ),
};

const fromOutline = {
  outline: optional(shapes, "The polygons to mesh, or `bed` for the footprint of the bed's rasters."),
  size: optional(size, "The typical side of a triangle. An outline needs it.", { unit: "m" }),
  holes: optional(shapes, "Polygons that are cut out. They and inner rings are the boundary `holes`."),
  breakLines: optional(shapes, "Lines that edges follow."),
  regions: section(
    named(regionSchema, "Name each region, like { town: { inside: town.shp, size: 2 } }"),
    "A region with a size of its own.",
  ),
  grading: optional(
    positive("the growth of the size in each metre"),
    "How fast the size grows away from a region.",
    {
      unit: "m per m",
      default: "0.2",
    },
  ),
  snap: optional(
    number("Give a distance in m, 0 or more", (schema) => schema.min(0)),
    "Points and lines that are nearer than this are joined.",
    { unit: "m", default: "a quarter of the size" },
  ),
};

const WARP = "Moves each point of a rectangle, or each vertex of an interval.";
const NEW_X = "The new x, from the old place.";
const MESH = "The domain and its elements.";

export const planeMesh = required(
  keys({
    rectangle: optional(
      keys({
        x: required(span, "The left and right sides.", { unit: "m" }),
        y: required(span, "The bottom and top sides.", { unit: "m" }),
        cells: required(pair(wholeNumber, "[40, 20]"), "Cells along x and y. Each is two triangles."),
      }),
      "A rectangle, with the sides `left`, `right`, `bottom` and `top`.",
    ),
    ...fromFile,
    ...fromOutline,
    boundaries: section(
      named(stretchSchema, "Name each stretch, like { inlet: { between: [[0, 10], [0, 30]] } }"),
      "Names a stretch of the boundary.",
    ),
    dams: section(
      named(damSchema, "Name each dam, like { dam: [[[5, 0], [5, 4]]] }"),
      "A boundary of no thickness, along straight edges before any warp.",
    ),
    warp: section(
      keys({
        x: optional(formula("x and y"), NEW_X, { unit: "m", default: "`x`" }),
        y: optional(formula("x and y"), "The new y, from the old place.", { unit: "m", default: "`y`" }),
        degree: optional(wholeNumber, "The degree of the triangles' shapes, at most the scheme's.", {
          default: "the scheme's",
        }),
      }),
      WARP,
    ),
  }),
  MESH,
);

export const lineMesh = required(
  keys({
    interval: required(
      keys({
        x: optional(span, "The two ends.", { unit: "m" }),
        cells: optional(wholeNumber, "The number of equal elements."),
        vertices: optional(
          z.array(anyNumber, { error: "Give two or more increasing stations, like [0, 40, 50, 100]" }).min(2),
          "The ends of all elements, increasing, in place of `x` and `cells`.",
          { unit: "m" },
        ),
      }),
      "An interval, with the ends `left` and `right`.",
    ),
    warp: section(keys({ x: required(formula("x"), NEW_X, { unit: "m" }) }), WARP),
  }),
  MESH,
);

export type PlaneMeshSpec = z.output<typeof planeMesh>;
export type LineMeshSpec = z.output<typeof lineMesh>;
