import { z } from "zod";
import { choice, keys, number, pair, text } from "./schema-parts.js";

// The kinds of value that many keys share.

export const anyNumber = number("Give a finite number, like 2.5 or 1e-3");
export const wholeNumber = number("Give a whole number, 1 or more", (schema) => schema.int().min(1));

export const formula = (variables: string): z.ZodType<FormulaSpec> =>
  z.union([z.number(), z.string()], { error: `Give a finite number or a formula in ${variables}` });

export const fileName = text("Give the file's name");

export const crsName = text('Give EPSG:n, or a PROJ string such as "+proj=utm +zone=33 +datum=WGS84"');

export const scaling = {
  scale: anyNumber.optional().describe("Each value is multiplied by this. Default: 1."),
  offset: anyNumber.optional().describe("Added to each value after scaling. Default: 0."),
};

export const dataFile = {
  file: fileName.describe("Relative to the data folder or the case file."),
  ...scaling,
};

const tableFile = {
  ...dataFile,
  column: z
    .union([z.number().int(), z.string()], { error: "Give the column's name, or its number counted from 1" })
    .optional()
    .describe("The name of the values' column, or its number counted from 1. Default: 2."),
};

export const seriesKeys = {
  ...tableFile,
  timeUnit: choice(["s", "min", "h", "d"]).optional().describe("Of times that are numbers. Default: s."),
  dateOrder: choice(["day-first", "month-first"]).optional().describe("Of dates such as 08/06/2007."),
};

export const seriesFile = keys(seriesKeys);

/** A place along x, which may be written as a list of one. */
export const station = z.union([anyNumber, z.tuple([anyNumber])], {
  error: "Give one number, like 250 or [250]: these equations have no y",
});

const surveyFile = keys({
  ...tableFile,
  shift: station.optional().describe("Added to the table's stations, in m."),
});

export const lineField = z.union([z.number(), z.string(), surveyFile], {
  error: "Give a finite number, a formula in x, or { file: NAME }",
});

export const series = z.union([z.number(), z.string(), seriesFile], {
  error: "Give a finite number, a formula in t, or { file: NAME }",
});

export const span = pair(anyNumber, "[0, 100]").refine(
  ([min, max]) => min < max && Number.isFinite(max - min),
  {
    error: "Give the lower end first and the upper end second, like [0, 100]",
  },
);

export type FormulaSpec = number | string;
export type SurveySpec = z.output<typeof surveyFile>;
export type SeriesSpec = z.output<typeof series>;
