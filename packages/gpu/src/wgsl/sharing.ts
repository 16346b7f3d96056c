import type { Counter } from "@shoal/kernel";
import { definitionsIn, type Local, type Statement } from "@shoal/kernel/internal";
import type { Step } from "./steps.js";

interface Access {
  readonly writes: readonly Local[];
  /** A lane reads its own where it reads only the point that it wrote. */
  readonly reads: readonly { readonly local: Local; readonly isOwn: boolean }[];
}

const readsIn = (statements: readonly Statement[], own?: Counter): Access["reads"] =>
  definitionsIn(statements).flatMap((definition) =>
    definition.kind === "local" ? [{ local: definition.local, isOwn: definition.at === own }] : [],
  );

const whole = (locals: readonly Local[], isOwn: boolean): Access["reads"] =>
  locals.map((local) => ({ local, isOwn }));

function accessOf(step: Step): Access {
  switch (step.kind) {
    case "map":
      return { writes: step.outputs.map(({ local }) => local), reads: readsIn(step.body, step.counter) };
    case "pairs":
      return { writes: step.outputs.map(({ local }) => local), reads: readsIn([step]) };
    case "gather":
      return { writes: step.phase.outputs.map(({ local }) => local), reads: whole(step.terms, false) };
    case "share":
      return { writes: step.shares, reads: readsIn(step.phase.body, step.phase.counter) };
    case "fold":
      return { writes: [], reads: whole(step.shares, false) };
    case "store":
      return { writes: [], reads: whole(step.values, true) };
    default:
      return { writes: [], reads: readsIn([step]) };
  }
}

/** How an item's lanes hand results to each other. */
export interface Sharing {
  /** The steps that wait at a barrier. */
  readonly waiting: ReadonlySet<Step>;
  /** The places in workgroup memory, in words for each item. Other results stay in their lanes' registers. */
  readonly offsets: ReadonlyMap<Local, number>;
  readonly words: number;
}

/** Counted in barriers passed. */
interface Lifetime {
  readonly born: number;
  lastRead: number;
  isShared: boolean;
}

export function sharingOf(steps: readonly Step[], lanes: number): Sharing {
  const waiting = new Set<Step>();
  const lifetimes = new Map<Local, Lifetime>();
  const lifetimeOf = (local: Local): Lifetime => lifetimes.get(local) as Lifetime;
  for (const step of lanes > 1 ? steps : []) {
    const { reads, writes } = accessOf(step);
    if (reads.some(({ local, isOwn }) => !isOwn && lifetimeOf(local).born === waiting.size))
      waiting.add(step);
    for (const { local, isOwn } of reads) {
      lifetimeOf(local).lastRead = waiting.size;
      lifetimeOf(local).isShared ||= !isOwn;
    }
    for (const local of writes)
      lifetimes.set(local, { born: waiting.size, lastRead: waiting.size, isShared: false });
  }
  return { waiting, ...packed(lifetimes) };
}

/** A result takes the place of others once a barrier lies after their last reading. */
function packed(lifetimes: ReadonlyMap<Local, Lifetime>): Omit<Sharing, "waiting"> {
  const offsets = new Map<Local, number>();
  let living: { start: number; end: number; lastRead: number }[] = [];
  let words = 0;
  for (const [local, { born, lastRead, isShared }] of lifetimes) {
    if (!isShared) continue;
    living = living.filter((other) => other.lastRead >= born).sort((a, b) => a.start - b.start);
    const start = living.reduce((free, other) => (free + local.points <= other.start ? free : other.end), 0);
    living.push({ start, end: start + local.points, lastRead });
    offsets.set(local, start);
    words = Math.max(words, start + local.points);
  }
  return { offsets, words };
}
