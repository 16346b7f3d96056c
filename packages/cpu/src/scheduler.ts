import { alignment } from "./layout.js";

/**
 * Threads share a kernel's blocks in chunks. Each has a ticket, kernel × 2¹⁶ + chunks left, which it counts down
 * before it takes from the others' tickets. So data stay in one core's cache, and a thread that the system has
 * put to sleep holds up no more than the chunk in its hands. The loop is WebAssembly, so a worker needs no script
 * file, and survives bundling.
 */
export const words = {
  /** Raised for each dispatch; idle workers wait on it. */
  epoch: 0,
  stop: 4,
  /** Chunks that are not finished. */
  pending: alignment,
  ticket: (thread: number): number => (2 + thread) * alignment,
};

/** How often a thread looks before it sleeps: some tens of microseconds, as waking it would take. */
const spins = 40_000;

export interface SchedulerExports {
  /** Runs a kernel on a range of blocks, with a thread's scratch memory. */
  run(kernel: number, first: number, end: number, thread: number): void;
  /** Takes chunks until none is left. */
  work(thread: number): void;
  /** Gives the word at an address once it differs from `seen`, or `seen` after a short while. */
  spin(address: number, seen: number): number;
  /** A worker's life. */
  serve(thread: number): void;
}

export interface Scheduled {
  readonly name: string;
  /** The block that its others are counted from. */
  readonly first: number;
  readonly blocks: number;
  readonly chunksPerThread: number;
}

export function emitScheduler(
  kernels: readonly Scheduled[],
  threads: number,
  scratch: { readonly address: number; readonly bytes: number },
): string {
  const forEachKernel = (code: (kernel: Scheduled) => string): string =>
    kernels
      .map((kernel, n) => `(if (i32.eq (local.get $kernel) (i32.const ${n})) (then ${code(kernel)}))`)
      .join("\n");
  const border = ({ blocks, chunksPerThread }: Scheduled, next: number): string =>
    `(i32.wrap_i64 (i64.div_u
      (i64.mul (i64.const ${blocks}) (i64.extend_i32_u (i32.sub
        (i32.mul (i32.add (local.get $owner) (i32.const 1)) (i32.const ${chunksPerThread}))
        (i32.sub (local.get $left) (i32.const ${next})))))
      (i64.const ${threads * chunksPerThread})))`;
  return `
(func $run (export "run") (param $kernel i32) (param $first i32) (param $end i32) (param $thread i32)
  (if (i32.ge_u (local.get $first) (local.get $end)) (then (return)))
  ${forEachKernel(
    ({ name, first }) => `(call ${name}
      (i32.add (local.get $first) (i32.const ${first})) (i32.add (local.get $end) (i32.const ${first}))
      (i32.add (i32.const ${scratch.address}) (i32.mul (local.get $thread) (i32.const ${scratch.bytes}))))`,
  )})

(func $chunk (param $kernel i32) (param $owner i32) (param $left i32) (param $thread i32)
  ${forEachKernel(
    (kernel) =>
      `(call $run (local.get $kernel) ${border(kernel, 0)} ${border(kernel, 1)} (local.get $thread))`,
  )}
  (if (i32.eq (i32.atomic.rmw.sub (i32.const ${words.pending}) (i32.const 1)) (i32.const 1))
    (then (drop (memory.atomic.notify (i32.const ${words.pending}) (i32.const 1))))))

(func $work (export "work") (param $thread i32)
  (local $owner i32) (local $address i32) (local $ticket i32) (local $left i32)
  (local.set $owner (local.get $thread))
  (loop $again
    (local.set $address (i32.add (i32.const ${words.ticket(0)}) (i32.mul (local.get $owner) (i32.const ${alignment}))))
    (local.set $ticket (i32.atomic.load (local.get $address)))
    (local.set $left (i32.and (local.get $ticket) (i32.const 0xffff)))
    (if (local.get $left) (then
      (if (i32.eq (local.get $ticket)
            (i32.atomic.rmw.cmpxchg (local.get $address) (local.get $ticket) (i32.sub (local.get $ticket) (i32.const 1))))
        (then (call $chunk (i32.shr_u (local.get $ticket) (i32.const 16)) (local.get $owner) (local.get $left) (local.get $thread))))
      (br $again)))
    (local.set $owner (i32.rem_u (i32.add (local.get $owner) (i32.const 1)) (i32.const ${threads})))
    (br_if $again (i32.ne (local.get $owner) (local.get $thread)))))

(func $spin (export "spin") (param $address i32) (param $seen i32) (result i32)
  (local $count i32) (local $now i32)
  (loop $again
    (local.set $now (i32.atomic.load (local.get $address)))
    (local.set $count (i32.add (local.get $count) (i32.const 1)))
    (br_if $again (i32.and (i32.eq (local.get $now) (local.get $seen)) (i32.lt_u (local.get $count) (i32.const ${spins})))))
  (local.get $now))

(func (export "serve") (param $thread i32)
  (local $epoch i32)
  (loop $again
    (local.set $epoch (i32.atomic.load (i32.const ${words.epoch})))
    (if (i32.atomic.load (i32.const ${words.stop})) (then (return)))
    (call $work (local.get $thread))
    (if (i32.eq (call $spin (i32.const ${words.epoch}) (local.get $epoch)) (local.get $epoch))
      (then (drop (memory.atomic.wait32 (i32.const ${words.epoch}) (local.get $epoch) (i64.const -1)))))
    (br $again)))`;
}
