import { z } from "zod";
import { kind, optional, required } from "./describing.js";
import { keys, named, positive } from "./parts.js";
import { crsName, fileName, point } from "./values.js";

const names = kind(
  "text or list",
  z.union([fileName, z.array(fileName).min(1)], {
    error: "Give a file's name, a pattern such as houses/*.csv, or a list of them",
  }),
);

const attributeValue = kind(
  "text",
  z.union([z.string(), z.number(), z.boolean()], { error: "Give one value" }),
);

const shapeFiles = keys({
  file: required(names, "GeoJSON, shapefiles or tables of points, by name or pattern."),
  except: optional(names, "Files that a pattern leaves out."),
  crs: optional(crsName, "The files' coordinate system.", { default: "the one they state" }),
  where: optional(
    named(attributeValue, "Give an attribute and its value, like { kind: house }"),
    "Keeps the shapes whose attribute NAME has this value.",
  ),
});

const disc = keys({
  centre: required(point, "The centre of a disc, in place of `file`."),
  radius: required(positive("the radius in m"), "The disc's radius.", { unit: "m" }),
});

const SHAPES =
  "Give a file's name, points like [[0, 0], [5, 0], [5, 5]], { centre: [x, y], radius: R }, { file: NAME }, or a list of these";

const forms = [z.string().min(1), z.array(point).min(1), shapeFiles, disc] as const;
const shape = z.union(forms, { error: SHAPES });

export const shapes = kind("shapes", z.union([...forms, z.array(shape).min(1)], { error: SHAPES }), "shapes");

export type ShapeFilesSpec = z.output<typeof shapeFiles>;
export type ShapeSpec = z.output<typeof shape>;
export type ShapesSpec = z.output<typeof shapes>;
