import {
  type Field,
  type Kernel,
  kernel,
  math,
  maxOf,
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
import type { Elements } from "./elements.js";
import type { LocalSteps } from "./local-steps.js";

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

/** Adds the sources to a method's Euler step, takes the Runge-Kutta stage, and reports the longest safe step. */
export function updateKernel(
  { state, next, stiffness, leeway = 1, theta = 1 }: Step,
  { system, scheme }: Specification,
  context: UpdateContext,
): Kernel {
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
  const isOwn = halo?.isOwn ?? 1;
  const step = math`${isOwn} ? (${invalid} ? ${invalidState} : 1 / max(${stiffness}, ${1 / huge})) : ${huge}`;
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
