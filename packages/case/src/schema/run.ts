import {
  defaultDegree,
  integrators,
  limiters,
  lowOrderOperators,
  methods,
  nodeFamilies,
  samplings,
} from "@shoal/dg/internal";
import { z } from "zod";
import { optional, required, section } from "./describing.js";
import { choice, flag, keys, named, number, positive, text } from "./parts.js";
import { formula, wholeNumber } from "./values.js";

// The keys that all equations have.

export const CASE_VERSION = 1;

const flux = text("Give the name of a flux");
const bySuit = { default: "suits the limiter" };

const scheme = keys({
  method: optional(choice(methods), "`modal` is for triangles that stay wet.", { default: "`sbp`" }),
  degree: optional(wholeNumber, "1 to 4; to 7 with `modal`; to 8 in 1D.", { default: `${defaultDegree}` }),
  nodes: optional(choice(nodeFamilies), "The nodes on the faces of triangles.", {
    default: "`lobatto`; modal: `legendre`",
  }),
  limiter: optional(choice(limiters), "What keeps the state positive.", {
    default: "`shoreline`; modal: `none`",
  }),
  volumeFlux: optional(flux, "The flux within an element.", { default: "`entropy-conservative`" }),
  surfaceFlux: optional(flux, "The flux across faces.", bySuit),
  lowOrder: section(
    keys({
      operator: optional(choice(lowOrderOperators), "Its operator on triangles.", bySuit),
      radius: optional(positive("the radius"), "α of paper 2 (A.1), for `graph-laplacian`.", {
        default: "the published value",
      }),
      flux: optional(flux, "Its flux.", bySuit),
    }),
    "The scheme that a limiter falls back on.",
  ),
  sampling: optional(choice(samplings), "In 1D, where fields are sampled.", { default: "`nodes`" }),
});

const time = keys({
  end: required(positive("the end time in seconds"), "The clock at the end.", { unit: "s" }),
  start: optional(
    number("Give the clock at the start in seconds, like 864000"),
    "The clock at the start. Series and `t` follow it.",
    { unit: "s", default: "0" },
  ),
  date: optional(text("Give a date, like 2007-06-08 12:00"), "The date at which the clock is 0.", {
    default: "the first dated row",
  }),
  step: optional(positive("the step in seconds"), "A fixed step.", { unit: "s", default: "automatic" }),
  cfl: optional(
    number("Give a number between 0 and 1, like 0.9", (schema) => schema.gt(0).lt(1)),
    "The automatic step over the largest safe one; below 1.",
    { default: "0.9" },
  ),
  integrator: optional(choice(integrators), "The Runge-Kutta method.", bySuit),
  localSteps: optional(flag, "Whether each element has its own step, and dry land none.", {
    default: "where possible",
  }),
  steady: optional(
    z.union([z.boolean(), positive("the tolerance")], {
      error: "Give true, or a tolerance above 0, like 1e-8",
    }),
    "Stops at a steady state, to this tolerance. `true` is 1e-6.",
    { default: "`false`" },
  ),
});

export const definitionSchema = formula("the variables and earlier definitions");

export const runKeys = {
  version: optional(wholeNumber, "The version of the case format. A newer one is refused.", {
    default: `${CASE_VERSION}`,
  }),
  $schema: optional(
    text("Give the path of case.schema.json"),
    "For editors of JSON. Shoal does not read it.",
  ),
  title: section(text("Give the title as text in quotes"), "Shown on pictures and in the report.", {
    default: "the file's name",
  }),
  define: section(
    named(definitionSchema, "Name each formula, like { r: sqrt(x^2 + y^2) }"),
    "A name for use in later definitions and in every formula.",
  ),
  scheme: section(scheme, "The numerical method."),
  time: required(time, "The length of the run, and its steps."),
};
