import { z } from "zod";
import { flag, keys, pair, positive, text } from "./schema-parts.js";
import { shapes } from "./schema-shapes.js";
import { anyNumber, crsName, dataFile, scaling, wholeNumber } from "./schema-values.js";

// A field in two dimensions: one layer, or a list with the top layer first.

export const rasterKeys = {
  ...dataFile,
  shift: pair(anyNumber, "[-0.5, -0.5]").optional().describe("Added to the raster's x and y, in m."),
  nodata: z
    .union([anyNumber, z.literal("nearest")], { error: "Give the value that fills holes, or nearest" })
    .optional()
    .describe("The value that fills holes, which is not scaled or offset; or nearest."),
  marker: anyNumber.optional().describe("A value that stands for no-data, though the file does not say so."),
  extend: positive("the distance in m").optional().describe("How far the raster's edge is carried outward."),
  average: flag.optional().describe("Whether cells much finer than the mesh are averaged. Default: true."),
  crs: crsName.optional().describe("The raster's coordinate system, in place of the one it states."),
  variable: text("Give the variable's name").optional().describe("In a NetCDF file with several."),
  band: wholeNumber.optional().describe("In a GeoTIFF with several, from 1."),
};

const raster = keys(rasterKeys);

const numbersByName = (example: string): z.ZodRecord<z.ZodString, z.ZodType<number>> =>
  z.record(z.string(), anyNumber, { error: `Give a number for each name, like ${example}` });

const attribute = keys({
  attribute: text("Give the attribute's name").describe("The attribute that holds each shape's value."),
  table: numbersByName("{ road: 0.02, grass: 0.04 }").optional().describe("The number for each value."),
  ...scaling,
});

const inShapes = z
  .union([z.number(), z.string(), attribute], { error: "Give a number, a formula or { attribute: NAME }" })
  .optional();

const polygons = keys({
  inside: shapes.describe("The polygons."),
  value: inShapes.describe("The field inside the shapes."),
  add: inShapes.describe("Added to the layers below, inside the shapes."),
  follow: flag.optional().describe("Whether a mesh from an outline follows the shapes."),
});

const regions = keys({
  regions: numbersByName("{ channel: 0.02, 2: 0.04 }").describe("By the mesh file's names or numbers."),
});

const stored = keys({
  stored: text("Give the name of a quantity in the mesh file, such as bed").describe("From the mesh file."),
  ...scaling,
});

const forms = [z.number(), z.string(), raster, polygons, regions, stored] as const;
const LAYER = "Give a finite number, a formula in x and y, or { file: NAME }";
const layer = z.union(forms, { error: `${LAYER}; or { inside: SHAPES, value: V }` });

export const planeField = z.union([...forms, z.array(layer).min(1)], {
  error: `${LAYER}; or { inside: SHAPES, value: V }, or a list of layers`,
});

export type RasterSpec = z.output<typeof raster>;
export type PolygonsSpec = z.output<typeof polygons>;
export type AttributeSpec = z.output<typeof attribute>;
export type RegionsSpec = z.output<typeof regions>;
export type StoredSpec = z.output<typeof stored>;
export type LayerSpec = z.output<typeof layer>;
export type PlaneFieldSpec = z.output<typeof planeField>;
