import { z } from "zod";
import { keys, pair, positive } from "./schema-parts.js";
import { anyNumber, crsName, fileName } from "./schema-values.js";

export const pointSchema = pair(anyNumber, "[4.5, 1.2] for x and y");

const names = z.union([fileName, z.array(fileName).min(1)], {
  error: "Give a file's name, a pattern such as houses/*.csv, or a list of them",
});

const shapeFiles = keys({
  file: names.describe("GeoJSON, shapefiles or tables of points."),
  except: names.optional().describe("Files that a pattern leaves out."),
  crs: crsName.optional().describe("The files' coordinate system, in place of the one they state."),
  where: z
    .record(z.string(), z.union([z.string(), z.number(), z.boolean()], { error: "Give one value" }), {
      error: "Give an attribute and its value, like { kind: house }",
    })
    .optional()
    .describe("Keeps the shapes with these attributes."),
});

const disc = keys({
  centre: pointSchema.describe("The centre of a disc."),
  radius: positive("the radius in m").describe("In m."),
});

const SHAPES =
  "Give a file's name, points like [[0, 0], [5, 0], [5, 5]], { centre: [x, y], radius: R }, { file: NAME }, or a list of these";

const forms = [z.string().min(1), z.array(pointSchema).min(1), shapeFiles, disc] as const;
const shape = z.union(forms, { error: SHAPES });

export const shapes = z.union([...forms, z.array(shape).min(1)], { error: SHAPES });

export type ShapeFilesSpec = z.output<typeof shapeFiles>;
export type ShapeSpec = z.output<typeof shape>;
export type ShapesSpec = z.output<typeof shapes>;
