import { z } from "zod";
import { kind, optional, required } from "./describing.js";
import { choice, keys, number, pair, text } from "./parts.js";

// The kinds of value that many keys share.

export const anyNumber = number("Give a finite number, like 2.5 or 1e-3");
export const wholeNumber = number("Give a whole number, 1 or more", (schema) => schema.int().min(1));

export const formula = (variables: string): z.ZodType<FormulaSpec> =>
  kind(
    "formula",
    z.union([z.number(), z.string()], { error: `Give a finite number or a formula in ${variables}` }),
  );

export const fileName = text("Give the file's name");

export const crsName = text('Give EPSG:n, or a PROJ string such as "+proj=utm +zone=33 +datum=WGS84"');

export const scaling = {
  scale: optional(anyNumber, "Multiplies each value.", { default: "1" }),
  offset: optional(anyNumber, "Added to each value after scaling.", { default: "0" }),
};

const tableKeys = {
  file: required(fileName, "A text table."),
  column: optional(
    z.union([z.number().int(), z.string()], {
      error: "Give the column's name, or its number counted from 1",
    }),
    "The values' column, by its name in the header or its number from 1.",
    { default: "2" },
  ),
  ...scaling,
};

export const seriesKeys = {
  ...tableKeys,
  timeUnit: optional(choice(["s", "min", "h", "d"]), "Of times that are numbers.", { default: "`s`" }),
  dateOrder: optional(
    choice(["day-first", "month-first"]),
    "For dates that leave doubt, such as 08/06/2007.",
  ),
};

export const seriesFile = kind("series", keys(seriesKeys), "seriesFile");

export const series = kind(
  "series",
  z.union([z.number(), z.string(), seriesFile], {
    error: "Give a finite number, a formula in t, or { file: NAME }",
  }),
  "series",
);

export const point = kind("point", pair(anyNumber, "[4.5, 1.2] for x and y"), "point");

/** A place along x, which may be written as a list of one. */
export const station = kind(
  "station",
  z.union([anyNumber, z.tuple([anyNumber])], {
    error: "Give one number, like 250 or [250]: these equations have no y",
  }),
  "station",
);

const survey = keys({
  ...tableKeys,
  shift: optional(station, "Added to the stations.", { unit: "m", default: "0" }),
});

export const LINE_FIELD_FORMS = "Give a finite number, a formula in x, or { file: NAME }";

export const lineField = kind(
  "field",
  z.union([z.number(), z.string(), survey], { error: LINE_FIELD_FORMS }),
  "lineField",
);

export const span = kind(
  "`[min, max]`",
  pair(anyNumber, "[0, 100]").refine(([min, max]) => min < max && Number.isFinite(max - min), {
    error: "Give the lower end first and the upper end second, like [0, 100]",
  }),
);

export type FormulaSpec = number | string;
export type SurveySpec = z.output<typeof survey>;
export type SeriesSpec = z.output<typeof series>;
