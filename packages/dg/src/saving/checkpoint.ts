import { ProblemError, rounded } from "../errors.js";
import type { SavedRun } from "../observing.js";
import type { Parts } from "../parts.js";
import type { TimeLoop } from "../time-loop.js";
import { columnsOf, readCarried, writeCarried } from "./carried.js";
import { choicesOf, forcingOf, layoutOf, requireSame, type SetUp } from "./set-up.js";

function setUpUntil({ problem, specification, sampled, discretisation }: Parts, time: number): SetUp {
  return {
    ...layoutOf(problem, specification),
    ...choicesOf(problem, specification),
    ...sampled,
    ...forcingOf(discretisation.forcing.series, time),
  };
}

export function checkVersion({ header }: SavedRun): void {
  if (header.version !== 1)
    throw new RangeError(`A saved run of version ${header.version} needs a newer Shoal.`);
}

/** A step that is under way is left out. It starts again from the same state, and gives the same bits. */
export async function save(parts: Parts, loop: TimeLoop): Promise<SavedRun> {
  const { program, discretisation, driver, specification } = parts;
  const { time } = driver;
  const { watch } = loop;
  const numbers = {
    ...driver.position(),
    loopMilliseconds: loop.milliseconds,
    hasReported: Number(loop.hasReported),
    ...(loop.isSteady && { steadyWithin: specification.stepping.steady ?? 0 }),
    ...(watch?.last && { watchedAt: watch.last.time }),
    ...(watch?.change !== undefined && { change: watch.change }),
  };
  const arrays = {
    ...(await readCarried(program, discretisation, driver.clock.slot)),
    ...Object.fromEntries(
      discretisation.ledgers.map(({ field, closed }) => [`${field.name}.closed`, closed]),
    ),
    ...Object.fromEntries(
      Object.entries(watch?.last?.conserved ?? {}).map(([part, values]) => [`watched.${part}`, values]),
    ),
  };
  return { header: { version: 1, time, setUp: setUpUntil(parts, time), numbers }, arrays };
}

export async function restore(parts: Parts, loop: TimeLoop, saved: SavedRun): Promise<void> {
  checkVersion(saved);
  const { program, discretisation, driver, specification, gauges } = parts;
  const {
    header: { time, setUp, numbers },
    arrays,
  } = saved;
  const { end, steady = 0 } = specification.stepping;
  if (end < time) {
    throw new ProblemError(
      ["time", "end"],
      `the saved run is already at ${rounded(time, 10)} s`,
      "Give a later end, or start afresh.",
    );
  }
  const now = setUpUntil(parts, time);
  requireSame(setUp, now, Object.keys({ ...now, ...setUp }), "Change it back, or start afresh.");

  writeCarried(program, discretisation, arrays);
  for (const ledger of discretisation.ledgers) ledger.closed = arrays[`${ledger.field.name}.closed`];
  await driver.resume(numbers);
  loop.milliseconds = numbers.loopMilliseconds;
  loop.hasReported = numbers.hasReported === 1;
  loop.isSteady = numbers.steadyWithin <= steady;
  if (loop.watch && numbers.watchedAt !== undefined) {
    loop.watch.last = {
      time: numbers.watchedAt,
      conserved: columnsOf(arrays, { name: "watched", components: specification.system.parts }),
    };
    loop.watch.change = numbers.change;
  }
  if (loop.hasReported) gauges?.skipReached(program, driver);
  await driver.tryStep();
}
