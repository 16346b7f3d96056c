import { z } from "zod";
import { keys, pair, section } from "./schema-parts.js";
import { anyNumber, formula, span, wholeNumber } from "./schema-values.js";

const polylines =
  "Give a list of polylines, each a list of points, like [[[5, 0], [5, 4]], [[5, 6], [5, 10]]]";

const corner = z.tuple([anyNumber, anyNumber], { error: polylines });

export const damSchema = z.array(z.array(corner, { error: polylines }).min(2), { error: polylines }).min(1);

export const planeMesh = keys({
  rectangle: keys({
    x: span.describe("The left and right sides, in m."),
    y: span.describe("The bottom and top sides, in m."),
    cells: pair(wholeNumber, "[40, 20]").describe("Cells along x and y. Each is two triangles."),
  }).describe("A rectangle with the sides left, right, bottom and top."),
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
