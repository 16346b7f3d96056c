// Users' fluxes and sources are tried on plain numbers first, where a mistake can still be named.
import { type Normal, normal } from "@shoal/fluxes";
import type { Reals } from "@shoal/kernel";
import { isReal, recordOf, tracingFault } from "@shoal/kernel/internal";
import { ProblemError, type ProblemPath } from "./errors.js";
import type { SourceSpecification } from "./sources/specify.js";
import type { Flux, System } from "./systems/system.js";

const chooseInMath = "Make every choice inside math`…`, as c ? a : b.";

/** Two unlike states, a normal and a place. Saved runs hold the values of formulas there, so they must not change. */
export function trialInputs(system: System): {
  left: Reals;
  right: Reals;
  n: Normal;
  place: Reals<"x" | "y" | "t">;
} {
  const [left, right] = [1, 2].map((n) =>
    system.state(
      recordOf(system.parts, (_, part) => n + part ** 2 * (1 + n / 3)),
      { b: n / 7, a: 1 + n / 5 },
    ),
  );
  const n = normal(0.6, system.equations.kind === "shallow-water" ? 0.8 : 0);
  return { left, right, n, place: { x: 0.3, y: 0.7, t: 0.9 } };
}

const isRecord = (value: unknown): boolean =>
  typeof value === "object" && value !== null && !Array.isArray(value) && !isReal(value);

export function checkFlux(path: ProblemPath, flux: Flux, system: System): void {
  const { left, right, n } = trialInputs(system);
  const formula = (own: Reals, other: Reals, along: Reals): Reals =>
    flux(own, other, along as Normal, system.equations);
  for (const [own, other] of [
    [left, right],
    [right, left],
    [left, left],
  ]) {
    const result = formula(own, other, n);
    const part = system.parts.find((name) => !Number.isFinite(result?.[name]));
    if (part) {
      const remedy = `Return { ${system.parts.join(", ")} }. A state has ${Object.keys(left).join(", ")}.`;
      throw new ProblemError(path, `its ${part} is ${result?.[part]} between two ordinary states`, remedy);
    }
    const fault = tracingFault(formula, own, other, n);
    if (fault) throw new ProblemError(path, fault, chooseInMath);
  }
}

export function checkSource(source: NonNullable<SourceSpecification["own"]>, system: System): void {
  const { left, place } = trialInputs(system);
  const remedy = `Return rates of any of { ${system.parts.join(", ")} }.`;
  if (typeof source !== "function") throw new ProblemError(["source"], "it is not a function", remedy);
  let missed: string | undefined;
  const watched = new Proxy(left, {
    get(state, name: string) {
      if (!(name in state)) missed = name;
      return state[name];
    },
  });
  const rates = source(place, watched);
  if (!isRecord(rates)) throw new ProblemError(["source"], "it does not return an object", remedy);
  // A source need not be finite at a place that may lie outside the mesh.
  if (Object.values(rates).some(Number.isNaN)) {
    if (!missed) return;
    throw new ProblemError(["source"], `a state has no ${missed}`, `Use ${Object.keys(left).join(", ")}.`);
  }
  const fault = tracingFault(source, place, left);
  if (fault) throw new ProblemError(["source"], fault, chooseInMath);
}
