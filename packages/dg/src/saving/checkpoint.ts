import { ProblemError, rounded } from "../errors.js";
import type { LongArray, SavedRun } from "../observing.js";
import { joined } from "../parallel/holding.js";
import type { Ranks } from "../parallel/ranks.js";
import type { TimeLoop } from "../time-loop.js";
import { nameOf } from "./carried.js";
import { piecesOf, readPart } from "./long-array.js";
import { checkVersion, choicesOf, forcingOf, layoutOf, requireSame, type SetUp } from "./set-up.js";

function setUpUntil(
  { assembly: { problem, specification, sampled, discretisation } }: Ranks,
  time: number,
): SetUp {
  return {
    ...layoutOf(problem, specification),
    ...choicesOf(problem, specification),
    ...sampled,
    ...forcingOf(discretisation.forcing.series, time),
  };
}

/** A step that is under way is left out. It starts again from the same state, and gives the same bits. */
export function save(ranks: Ranks, loop: TimeLoop): SavedRun<LongArray> {
  const {
    assembly: { discretisation, driver, specification },
    own,
    remote,
  } = ranks;
  const { time } = driver;
  const { watch } = own;
  const numbers = {
    ...driver.position(),
    loopMilliseconds: loop.milliseconds,
    hasReported: Number(loop.hasReported),
    ...(loop.isSteady && { steadyWithin: specification.stepping.steady ?? 0 }),
    ...(watch?.last && { watchedAt: watch.last.time }),
    ...(watch?.change !== undefined && { change: watch.change }),
  };
  const arrays: Record<string, LongArray> = {};
  for (const [name, { holding, points }] of own.carried()) {
    arrays[name] = {
      length: holding.total * points,
      async read(from, to) {
        if (driver.time !== time) throw new Error("The run has gone on since it was saved.");
        const first = Math.floor(from / points);
        const pieces = await remote.each("readCarried", name, first, Math.ceil(to / points));
        return joined(pieces, points, first).subarray(from - first * points, to - first * points);
      },
    };
  }
  for (const { field, closed } of discretisation.ledgers)
    arrays[nameOf(field.name, "closed")] = {
      length: closed.length,
      read: async (from, to) => closed.slice(from, to),
    };
  return { header: { version: 1, time, setUp: setUpUntil(ranks, time), numbers }, arrays };
}

export async function restore(ranks: Ranks, loop: TimeLoop, saved: SavedRun): Promise<void> {
  checkVersion(saved);
  const {
    assembly: { discretisation, specification },
    own,
    remote,
  } = ranks;
  const { time, setUp, numbers } = saved.header;
  const { end, steady = 0 } = specification.stepping;
  if (end < time) {
    throw new ProblemError(
      ["time", "end"],
      `the saved run is already at ${rounded(time, 10)} s`,
      "Give a later end, or start afresh.",
    );
  }
  const now = setUpUntil(ranks, time);
  requireSame(setUp, now, Object.keys({ ...now, ...setUp }), "Change it back, or start afresh.");

  const arrayOf = (name: string, length: number): Float64Array | LongArray => {
    if (saved.arrays[name]?.length === length) return saved.arrays[name];
    throw new RangeError(`The saved run lacks a whole "${name}".`);
  };
  await remote.all("beginRestoring", numbers);
  for (const [name, { holding, points }] of own.carried()) {
    const array = arrayOf(name, holding.total * points);
    for (const [from, to] of piecesOf(0, holding.total, points))
      await remote.all("writeCarried", name, from, await readPart(array, from * points, to * points));
  }
  const closed: Float64Array[] = [];
  for (const {
    field,
    closed: { length },
  } of discretisation.ledgers)
    closed.push((await readPart(arrayOf(nameOf(field.name, "closed"), length), 0, length)).slice());
  await remote.all("finishRestoring", numbers, closed);
  loop.milliseconds = numbers.loopMilliseconds;
  loop.hasReported = numbers.hasReported === 1;
  loop.isSteady = numbers.steadyWithin <= steady;
}
