import {
  integrators,
  limiters,
  lowOrderOperators,
  methods,
  nodeFamilies,
  samplings,
} from "@shoal/dg/internal";
import { z } from "zod";
import { choice, keys, number, positive, section, text } from "./schema-parts.js";
import { formula, wholeNumber } from "./schema-values.js";

// The keys that all equations have.

export const CASE_VERSION = 1;

const flux = text("Give the name of a flux").optional();

const scheme = keys({
  method: choice(methods).optional().describe("The discretisation. Default: sbp."),
  degree: wholeNumber.optional().describe("The polynomial degree. Default: 2."),
  nodes: choice(nodeFamilies)
    .optional()
    .describe("The nodes on the faces. Default: lobatto; for modal, legendre."),
  limiter: choice(limiters)
    .optional()
    .describe("What keeps the state positive. Default: shoreline; for modal, none."),
  volumeFlux: flux.describe("The flux within an element. Default: entropy-conservative."),
  surfaceFlux: flux.describe("The flux across faces. The default suits the limiter."),
  lowOrder: section(
    keys({
      operator: choice(lowOrderOperators)
        .optional()
        .describe("For triangles. The default suits the limiter."),
      radius: positive("the radius")
        .optional()
        .describe("α of paper 2 (A.1), for the graph-Laplacian operator."),
      flux: flux.describe("The low-order flux. The default suits the limiter."),
    }),
  ).describe("The scheme that a limiter falls back on."),
  sampling: choice(samplings).optional().describe("Where an interval's fields are sampled. Default: nodes."),
});

const time = keys({
  start: number("Give the clock at the start in seconds, like 864000")
    .optional()
    .describe("The clock at the start, in s. Default: 0."),
  date: text("Give a date, like 2007-06-08 12:00")
    .optional()
    .describe("The date at which the clock is 0. Default: the first row of the first series with dates."),
  end: positive("the end time in seconds").describe("The clock at the end, in s."),
  step: positive("the step in seconds").optional().describe("A fixed step, in s. Default: automatic."),
  cfl: number("Give a number between 0 and 1, like 0.9", (schema) => schema.gt(0).lt(1))
    .optional()
    .describe("The share of the largest safe step that an automatic step takes. Default: 0.9."),
  integrator: choice(integrators)
    .optional()
    .describe("The Runge-Kutta method. The default suits the scheme."),
  localSteps: z
    .boolean({ error: "Give true or false" })
    .optional()
    .describe("Whether elements take steps of their own, and dry land is skipped. Default: where they can."),
  steady: z
    .union([z.boolean(), positive("the tolerance")], {
      error: "Give true, or a tolerance above 0, like 1e-8",
    })
    .optional()
    .describe("Stops at a steady state, to this tolerance; true is 1e-6."),
});

export const definitionSchema = formula("the variables and earlier definitions");

export const runKeys = {
  version: wholeNumber.optional().describe(`The version of the case format: ${CASE_VERSION}.`),
  title: section(text("Give the title as text in quotes")).describe("Shown on the picture."),
  define: section(
    z.record(z.string(), definitionSchema, { error: "Name each formula, like { r: sqrt(x^2 + y^2) }" }),
  ).describe("Named formulas, for use in later ones and in every formula of the case."),
  scheme: section(scheme).describe("The numerical method."),
  time: time.describe("The length of the run and its steps."),
};
