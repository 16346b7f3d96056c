import { convergence } from "../../convergence.js";
import type { Lab } from "../../lab.js";
import type { Run } from "../../run.js";
import { type Target, within } from "../../targets.js";
import type { Variant } from "../../variant.js";

/** Errors by degree, from 1, and by the number of elements. */
export interface ErrorTable {
  readonly title: string;
  readonly variant?: Variant;
  readonly sizes: readonly number[];
  /** How many of the sizes the quick set runs. */
  readonly quick: number;
  readonly errors: readonly (readonly number[])[];
}

export const TABLE_TOLERANCE =
  "Entries must be met to 1 %; to 3 % on 4 elements or fewer, and 10 % below 1e-8.";

const tolerance = (expected: number, elements: number): number => {
  if (expected < 1e-8) return 0.1;
  return elements <= 4 ? 0.03 : 0.01;
};

export const tableEntry = (expected: number, elements: number): Target =>
  within(expected, tolerance(expected, elements));

export const resolution = (degree: number, elements: number): Variant => ({
  "scheme.degree": degree,
  "mesh.interval.cells": elements,
});

/** Reruns one of paper 3's tables, entry by entry. */
export async function errorTable<Kind extends "channel" | "nozzle">(
  lab: Lab,
  caseName: string,
  { title, variant, sizes, quick, errors }: ErrorTable,
  errorOf: (run: Run<Kind>) => number,
  errorLabel = "L2 error",
): Promise<void> {
  await convergence(lab, {
    title,
    sizes: lab.full ? sizes : sizes.slice(0, quick),
    sizeLabel: "elements",
    errorLabel,
    tolerance,
    rows: errors.map((expected, n) => ({
      label: `degree ${n + 1}`,
      expected,
      order: n + 2,
      errorAt: async (elements) =>
        errorOf(await lab.run<Kind>(caseName, { ...resolution(n + 1, elements), ...variant })),
    })),
  });
}
