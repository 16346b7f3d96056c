import type { Kernel, Precision } from "@shoal/kernel";
import { dataOf, type LoweredKernel, lower } from "@shoal/kernel/internal";
import { emitKernel } from "./emit-kernel.js";
import { aligned, Layout } from "./layout.js";
import { emitScheduler, type Scheduled, words } from "./scheduler.js";
import { simdFormats } from "./simd.js";

const pageBytes = 65_536;
export const maxBytes = 65_536 * pageBytes;

/** A chunk must be worth its hand-over, and there must be enough of them to even out wet and dry ground. */
const minBlocksPerChunk = 16;
const maxChunksPerThread = 256;

/** A module as text, with the plan of its memory. */
export interface Assembly {
  readonly text: string;
  readonly layout: Layout;
  readonly pages: number;
  /** Kernels with no chunks are too small to share out. */
  readonly schedule: readonly Scheduled[];
}

/** For the kernels' tables, and a thread's scratch memory. */
const allowance = { tables: 2 ** 18, thread: 2 ** 15 };

/** Kernels that differ only in their places share a function. */
const distinctOf = (kernels: readonly Kernel[]): Kernel[] =>
  kernels.filter((kernel, n) => kernels.findIndex(({ writes }) => writes === kernel.writes) === n);

function layOut(
  data: readonly Pick<LoweredKernel, "fields" | "links">[],
  precision: Precision,
  threads: number,
): Layout {
  const layout = new Layout(simdFormats[precision], words.ticket(threads));
  for (const { fields, links } of data) layout.place(fields, links);
  return layout;
}

/** About what the kernels need. It writes no code. */
export function bytesFor(kernels: readonly Kernel[], precision: Precision, threads: number): number {
  return (
    layOut(distinctOf(kernels).map(dataOf), precision, threads).bytes +
    allowance.tables +
    threads * allowance.thread
  );
}

export function assemble(kernels: readonly Kernel[], precision: Precision, threads: number): Assembly {
  const distinct = distinctOf(kernels);
  const lowered = distinct.map((kernel) => lower(kernel, precision));
  const layout = layOut(lowered, precision, threads);
  const schedule = kernels.map(({ domain, writes, places = [0, domain.items] }) => {
    const [first, end] = places.map((place) => Math.ceil(place / layout.simd.lanes));
    const blocks = end - first;
    const worthwhile = threads > 1 && blocks >= 4 * minBlocksPerChunk;
    const chunks = Math.min(Math.ceil(blocks / (threads * minBlocksPerChunk)), maxChunksPerThread);
    const name = `$kernel${distinct.findIndex((kernel) => kernel.writes === writes)}`;
    return { name, first, blocks, chunksPerThread: worthwhile ? chunks : 0 };
  });
  const functions = lowered.map((kernel, n) => emitKernel(`$kernel${n}`, kernel, layout));
  const scratchBytes = aligned(Math.max(0, ...functions.map((emitted) => emitted.scratchBytes)));
  const scratch = { address: layout.reserve(threads * scratchBytes), bytes: scratchBytes };
  const pages = Math.ceil(layout.bytes / pageBytes);
  const text = `(module
(import "host" "memory" (memory ${pages} ${pages}${threads > 1 ? " shared" : ""}))
${functions.map(({ code }) => code).join("\n")}
${emitScheduler(schedule, threads, scratch)})`;
  return { text, layout, pages, schedule };
}
