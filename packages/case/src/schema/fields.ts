import { z } from "zod";
import { kind, optional, required } from "./describing.js";
import { flag, keys, named, pair, positive, text } from "./parts.js";
import { shapes } from "./shapes.js";
import { anyNumber, crsName, fileName, scaling, wholeNumber } from "./values.js";

// A field in two dimensions: one layer, or a list with the top layer first.

export const rasterKeys = {
  file: required(fileName, "A raster, or a pattern of tiles such as `dem/*.tif`."),
  ...scaling,
  shift: optional(pair(anyNumber, "[-0.5, -0.5]"), "Added to the raster's x and y.", {
    unit: "m",
    default: "0",
  }),
  nodata: optional(
    z.union([anyNumber, z.literal("nearest")], { error: "Give the value that fills holes, or nearest" }),
    "What fills holes, with a warning. It is not scaled or offset.",
    { default: "a hole is an error" },
  ),
  marker: optional(anyNumber, "A value that stands for no-data, though the file does not say so."),
  extend: optional(
    positive("the distance in m"),
    "How far the edge is carried outward, for a mesh that overhangs it.",
    {
      unit: "m",
      default: "0",
    },
  ),
  average: optional(flag, "Whether cells much finer than the mesh are averaged.", { default: "`true`" }),
  crs: optional(crsName, "The raster's coordinate system.", { default: "the one it states" }),
  variable: optional(text("Give the variable's name"), "In a NetCDF file with several."),
  band: optional(wholeNumber, "In a GeoTIFF with several, from 1."),
};

const raster = kind("field", keys(rasterKeys), "raster");

const numbersByName = (example: string): z.ZodType<Record<string, number>> =>
  named(anyNumber, `Give a number for each name, like ${example}`);

const attribute = kind(
  "`{ attribute }`",
  keys({
    attribute: required(text("Give the attribute's name"), "The attribute that holds each shape's value."),
    table: optional(
      numbersByName("{ road: 0.02, grass: 0.04 }"),
      "The number for each text of the attribute.",
    ),
    ...scaling,
  }),
  "attribute",
);

const inShapes = kind(
  "formula or `{ attribute }`",
  z.union([z.number(), z.string(), attribute], { error: "Give a number, a formula or { attribute: NAME }" }),
);

const polygons = kind(
  "field",
  keys({
    inside: required(shapes, "The layer covers the elements whose centres lie in these."),
    value: optional(inShapes, "The field there."),
    add: optional(inShapes, "Added to the layers below, in place of `value`."),
    follow: optional(flag, "Whether a mesh from an outline follows the shapes.", {
      default: "for bed, level and depth",
    }),
  }),
  "polygons",
);

const regions = kind(
  "field",
  keys({
    regions: required(
      numbersByName("{ channel: 0.02, 2: 0.04 }"),
      "The field in a region or material of the mesh file, by name or number.",
    ),
  }),
  "regions",
);

const stored = kind(
  "field",
  keys({
    stored: required(
      text("Give the name of a quantity in the mesh file, such as bed"),
      "The mesh file's `bed`, `depth`, `level`, `u`, `v`, `friction` or named variable.",
    ),
    ...scaling,
  }),
  "stored",
);

const forms = [z.number(), z.string(), raster, polygons, regions, stored] as const;
const LAYER =
  "Give a finite number, a formula in x and y, or { file: NAME }; or { inside: SHAPES, value: V }";
const layer = z.union(forms, { error: LAYER });

export const planeField = kind(
  "field",
  z.union([...forms, z.array(layer).min(1)], { error: `${LAYER}, or a list of layers` }),
  "planeField",
);

export type RasterSpec = z.output<typeof raster>;
export type PolygonsSpec = z.output<typeof polygons>;
export type AttributeSpec = z.output<typeof attribute>;
export type RegionsSpec = z.output<typeof regions>;
export type StoredSpec = z.output<typeof stored>;
export type LayerSpec = z.output<typeof layer>;
export type PlaneFieldSpec = z.output<typeof planeField>;
