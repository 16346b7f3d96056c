import {
  type Field,
  type Kernel,
  kernel,
  math,
  maxOf,
  type PerPoint,
  perPoint,
  type Real,
  type Reals,
  reduce,
  write,
} from "@shoal/kernel";
import type { Extremes } from "../diagnostics/extremes.js";
import type { Step } from "../methods/method.js";
import type { Halo } from "../parallel/halo.js";
import type { Sources } from "../sources/sources.js";
import type { Specification } from "../specify.js";
import { advanceWithCarry } from "../stepping/carry.js";
import { huge, invalidState, type StepControl } from "../stepping/control.js";
import type { Plan, Register } from "../stepping/registers.js";
import { squaredSpeed } from "../systems/system.js";
import type { Elements } from "./elements.js";
import type { LocalSteps } from "./local-steps.js";
import { courantLimit } from "./stability.js";

/** What the update of an element reads and writes. */
export interface UpdateContext {
  readonly control: StepControl;
  readonly plan: Plan;
  readonly elements: Elements;
  readonly sources: Sources;
  readonly state: Register;
  readonly carry: Register | undefined;
  readonly stepBounds: Field<"step">;
  readonly blending: Field<"theta">;
  readonly extremes: Extremes;
  readonly local: LocalSteps | undefined;
  readonly halo: Halo | undefined;
}

const magnitudeOf = (conserved: Reals): Real =>
  Object.values(conserved).reduce((sum, part) => math`${sum} + abs(${part})`, 0);

/**
 * Thin water at rest has slow waves, and they would allow a step in which a steep bed drives it faster than free fall.
 * So the speed that an element gains in a stage bounds the step too, half as tightly as a wave of that speed.
 */
function fallingStiffness(
  specification: Specification,
  { nodes, ground, geometry, system }: Elements,
  state: PerPoint<string>,
  result: PerPoint<string>,
): Real {
  const { before, after } = reduce(nodes, (i) => ({
    before: maxOf(squaredSpeed(state(i))),
    after: maxOf(squaredSpeed(system.state(result(i), ground.at(i)))),
  }));
  return math`(sqrt(${after}) - sqrt(${before})) / (${2 * courantLimit(specification)} * ${geometry.size})`;
}

/** Adds the sources to a method's Euler step, takes the Runge-Kutta stage, and reports the longest safe step. */
export function updateKernel(
  { state, next, stiffness, leeway = 1, theta = 1 }: Step,
  specification: Specification,
  context: UpdateContext,
): Kernel {
  const { system, scheme } = specification;
  const { control, plan, elements, carry, local, halo } = context;
  const sources = context.sources.apply(state, next);
  const mass = system.parts[0];
  const advanced = carry
    ? advanceWithCarry(
        context.state,
        carry,
        plan,
        (i) => ({ ...sources.next(i), [mass]: next(i)[mass] }),
        sources.gain,
      )
    : { ...context.state.advance(sources.next), largestOwed: 0 };
  const result = perPoint(elements.nodes, (i) => system.flushed(advanced.result(i)));
  const isValid = (conserved: Reals): Real =>
    math`${system.isPhysical(conserved, scheme.limiter !== "none")} && ${magnitudeOf(conserved)} < ${huge}`;
  const { invalid, largest } = reduce(elements.nodes, (i) => ({
    invalid: maxOf(math`!${isValid(result(i))}`),
    largest: maxOf(magnitudeOf(result(i))),
  }));
  const mayFall = scheme.limiter === "shoreline" && system.gravity > 0;
  const falling = mayFall ? fallingStiffness(specification, elements, state, result) : 0;
  const isOwn = halo?.isOwn ?? 1;
  const step = math`${isOwn} ? (${invalid} ? ${invalidState} : 1 / max(${stiffness}, ${falling}, ${1 / huge})) : ${huge}`;
  const writes = [
    ...context.extremes.track(
      (i) => ({ ...state(i), ...context.state.source(i) }),
      control.elapsed(plan),
      plan,
    ),
    ...sources.writes,
    write(context.stepBounds, () => ({ step })),
    write(context.blending, () => ({ theta })),
    ...advanced.store(result),
  ];
  if (!local) return kernel("update", elements.domain, writes);
  const booked = sources.writes.flatMap(({ values }) => values);
  return kernel(
    "update",
    elements.domain,
    [
      ...writes,
      local.levels.report(step, leeway, plan.dt),
      local.dryLand.mark([invalid, largest, ...booked, advanced.largestOwed]),
    ],
    [plan.isDue, isOwn, local.dryLand.isAwake(local.beyond, sources.isSupplied)],
  );
}
