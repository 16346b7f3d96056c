import { choose, math, type Real, type Reals } from "@shoal/kernel";

/** Water at a boundary: its celerity √(gh), and its velocity out of the domain and along the boundary. */
export type Flow = Reals<"c" | "outward" | "along">;

export const wallGhost = (inner: Flow): Flow => ({ ...inner, outward: math`-${inner.outward}` });

/**
 * Lets waves out. The outgoing Riemann invariant comes from inside, and the incoming one from the water that was
 * there at the start. Copying the inner state instead is unstable in subcritical flow at degree 2 and above.
 */
export function openGhost(inner: Flow, outside: Flow): Flow {
  const outgoing = math`max(${inner.outward} + 2 * ${inner.c}, 0)`;
  const incoming = math`min(${outside.outward} - 2 * ${outside.c}, 0)`;
  const subcritical = {
    c: math`(${outgoing} - ${incoming}) / 4`,
    outward: math`(${outgoing} + ${incoming}) / 2`,
  };
  const overfall = { c: math`${outgoing} / 3`, outward: math`${outgoing} / 3` };
  const criticalInflow = { c: math`-${incoming} / 3`, outward: math`${incoming} / 3` };
  const inflow = choose(
    math`${outside.outward} < -${outside.c}`,
    { c: outside.c, outward: outside.outward },
    criticalInflow,
  );
  const { c, outward } = subcritical;
  const ghost = choose(
    math`${outward} > ${c}`,
    overfall,
    choose(math`${outward} < -${c}`, inflow, subcritical),
  );
  const along = math`${ghost.outward} > 0 ? ${inner.along} : ${outside.along}`;
  return choose(math`${inner.outward} > ${inner.c}`, inner, { ...ghost, along });
}

/** A simple wave of the given celerity that runs inward over the first state. */
export function incomingWave(before: Flow, c: Real): Flow {
  return { ...before, c, outward: math`${before.outward} - 2 * (${c} - ${before.c})` };
}

/** The celerity behind a standing jump in supercritical flow. */
export function sequentCelerity({ c, outward }: Reals<"c" | "outward">): Real {
  return math`sqrt(${c} / 2 * max(sqrt(${c}^2 + 8 * ${outward}^2) - ${c}, 0))`;
}

/**
 * Holds the level, given as the celerity of its depth, and so reflects waves. Supercritical flow leaves freely
 * unless that depth is above its sequent depth, when a jump runs upstream.
 */
export function levelGhost(inner: Flow, c: Real): Flow {
  const outward = math`max(${inner.outward} + 2 * (${inner.c} - ${c}), -${c})`;
  const sweptOut = math`${inner.outward} > ${inner.c} && ${c} < ${sequentCelerity(inner)}`;
  return choose(sweptOut, inner, { c, outward, along: math`${outward} > 0 ? ${inner.along} : 0` });
}
