import type { Parts } from "./parts.js";
import type { Diagnostics } from "./results.js";

/** An update that is linear in the step gives its rate with less round-off from a step this many times too long. */
const linearStretch = 1024;

/** An Euler step that is not accepted. It overwrites the state before the last. */
export function trialStep({
  driver,
  specification,
  discretisation,
}: Parts): Promise<{ dt: number; slot: number }> {
  const { scheme, sources } = specification;
  const isLinear =
    scheme.limiter === "none" &&
    !sources.friction &&
    sources.infiltration === undefined &&
    discretisation.forcing.series.length === 0;
  return driver.tryStep(driver.clock.wantedStep * (isLinear ? linearStretch : 1));
}

/** `fastest` is the speed of the fastest wave. */
export async function measure(parts: Parts): Promise<{ diagnostics: Diagnostics; fastest: number }> {
  const { fastest, ...totals } = await parts.discretisation.totals.take(
    parts.program,
    parts.space,
    (await trialStep(parts)).dt,
  );
  return { diagnostics: { time: parts.driver.time, ...totals }, fastest };
}
