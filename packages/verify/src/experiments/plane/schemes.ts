import type { Variant } from "../../variant.js";

export interface NamedScheme {
  readonly label: string;
  readonly variant: Variant;
}

export const DEGREES = [1, 2, 3, 4] as const;

export const STRAIGHT: Variant = { "mesh.warp": null };

export const MODAL: NamedScheme = { label: "modal", variant: { "scheme.method": "modal" } };
export const SBP_LEGENDRE: NamedScheme = {
  label: "SBP, Legendre faces",
  variant: { "scheme.method": "sbp", "scheme.nodes": "legendre", "scheme.limiter": "none" },
};
export const SBP_LOBATTO: NamedScheme = {
  label: "SBP, Lobatto faces",
  variant: { "scheme.method": "sbp", "scheme.nodes": "lobatto", "scheme.limiter": "none" },
};

/** None has a limiter. */
export const PAPER_1_SCHEMES = [MODAL, SBP_LEGENDRE, SBP_LOBATTO] as const;

export const SHORELINE: NamedScheme = { label: "shoreline", variant: { "scheme.limiter": "shoreline" } };
export const LOW_ORDER: NamedScheme = {
  label: "low order alone",
  variant: {
    "scheme.limiter": "low-order",
    "scheme.surfaceFlux": "lax-friedrichs",
    "scheme.lowOrder": { operator: "graph-laplacian", flux: "graph-viscosity" },
  },
};

export const PAPER_2_SCHEMES: readonly NamedScheme[] = [
  { label: "node-wise", variant: { "scheme.limiter": "node" } },
  { label: "element-wise", variant: { "scheme.limiter": "element" } },
  LOW_ORDER,
];

export function sized(degree: number, cellsX: number, cellsY = cellsX): Variant {
  return { "scheme.degree": degree, "mesh.rectangle.cells": [cellsX, cellsY] };
}
