import { mapReals, math, type Real, type Reals } from "@shoal/kernel";

/** One end of an edge: its conserved values, and its physical flux along the edge's normal. */
export type EdgeEnd<Part extends string> = Readonly<Record<"conserved" | "flux", Reals<Part>>>;

/**
 * The low-order flux of paper 2 (3.4), for any conservation law. With a normal of twice the operator's entry, the
 * graph viscosity d of (3.6) is half of `waveSpeed`, the fastest wave of the two ends times the normal's length.
 */
export function graphViscosity<Part extends string>(
  own: EdgeEnd<Part>,
  other: EdgeEnd<Part>,
  waveSpeed: Real,
): Reals<Part> {
  return mapReals(
    own.flux,
    (flux, part) =>
      math`(${flux} + ${other.flux[part]} - ${waveSpeed} * (${other.conserved[part]} - ${own.conserved[part]})) / 2`,
  );
}
