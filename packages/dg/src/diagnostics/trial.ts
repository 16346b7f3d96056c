import type { Assembly } from "../assembly.js";
import type { Diagnostics } from "../results.js";

/** An update that is linear in the step gives its rate with less round-off from a step this many times too long. */
const linearStretch = 1024;

/** An Euler step that is not accepted. It overwrites the state before the last. */
export function trialStep({
  driver,
  specification,
  discretisation,
}: Assembly): Promise<{ dt: number; slot: number }> {
  const { scheme, sources } = specification;
  const isLinear =
    scheme.limiter === "none" &&
    !sources.friction &&
    sources.infiltration === undefined &&
    discretisation.forcing.series.length === 0;
  return driver.tryStep(driver.clock.wantedStep * (isLinear ? linearStretch : 1));
}

/** `fastest` is the speed of the fastest wave. */
export async function measure(assembly: Assembly): Promise<{ diagnostics: Diagnostics; fastest: number }> {
  const { fastest, ...totals } = await assembly.discretisation.totals.take(
    assembly.program,
    assembly.space,
    (await trialStep(assembly)).dt,
  );
  return { diagnostics: { time: assembly.driver.time, ...totals }, fastest };
}
