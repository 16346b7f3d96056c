// Makes every call of a team. Rank 0 prints what each rank found itself to be; a wrong answer fails the job.
import { deepStrictEqual as same, throws } from "node:assert";
import { joinTeam, launchOf } from "../../dist/index.js";

const launch = launchOf(process.env) ?? { family: process.argv[2], rank: 0, size: 1 };
const team = joinTeam(launch);
const { rank, size } = team;
const ranks = Array.from({ length: size }, (_, other) => other);
const sleep = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const sample = (from) => ({
  text: "é".repeat(from),
  map: new Map([[from, undefined]]),
  bytes: Buffer.of(from),
  long: Float64Array.from({ length: 40_000 * from + 3 }, (_, i) => i / 7 + from),
});
for (const make of [sample, () => undefined]) {
  same(team.allGather(make(rank)), ranks.map(make));
  same(team.gather(make(rank)), rank === 0 ? ranks.map(make) : []);
  same(team.broadcast(rank === 0 ? make(5) : "ignored"), make(5));
  same(team.scatter(rank === 0 ? ranks.map(make) : undefined), make(rank));
}
const shared = new Float64Array(new SharedArrayBuffer(80)).fill(3).subarray(2, 4);
for (const { view } of team.allGather({ view: shared }))
  same(new Float64Array(view.buffer), Float64Array.of(3, 3));
if (rank === 0) throws(() => team.scatter([]), /a value for each/);

const awkward = [0, -0, 1, -1, 1 + 2 ** -52, -1 - 2 ** -52, 5e-324, -5e-324, Infinity, -Infinity, NaN];
const everyCombination = (from) =>
  Float64Array.from(
    { length: awkward.length ** size },
    (_, i) => awkward[Math.floor(i / awkward.length ** from) % awkward.length],
  );
for (const valuesOf of [
  (from) => Float64Array.of(from, -from),
  everyCombination,
  () => new Float64Array(0),
]) {
  const [values, all] = [valuesOf(rank), ranks.map(valuesOf)];
  team.least(values);
  same(
    [...values],
    [...all[0]].map((_, i) => Math.min(...all.map((each) => each[i]))),
  );
}

// Peers come in falling order and include the rank itself. Some counts are 0, and some too long to be sent eagerly.
const peers = ranks.toReversed();
const patterns = [(from, to) => (2 * from + to) % 3, (from, to) => 20_000 * from + to + 1, () => 0].map(
  (count) => ({
    numbers: (from, to, round) =>
      Array.from({ length: count(from, to) }, (_, i) => i + from / 4 + to / 16 + round),
    halo: team.exchange(
      peers.map((peer) => ({ rank: peer, sends: count(rank, peer), receives: count(peer, rank) })),
    ),
  }),
);
for (const round of [0, 1, 2]) {
  for (const { numbers, halo } of patterns) {
    halo.outgoing.set(peers.flatMap((peer) => numbers(rank, peer, round)));
    halo.start();
    same(team.gather(round).length, rank === 0 ? size : 0);
    globalThis.gc();
    halo.finish();
    same(halo.incoming, Float64Array.from(peers.flatMap((peer) => numbers(peer, rank, round))));
  }
}
const lonely = team.exchange([]);
throws(() => lonely.finish(), /without being started/);
lonely.start();
throws(() => patterns[0].halo.start(), /before the last one was finished/);
lonely.finish();
throws(() => team.exchange([{ rank: size, sends: 1, receives: 1 }]), RangeError);
throws(() => joinTeam(launch), /only once/);

// A rank that is kept waiting must give up its core.
const { wait } = Atomics;
let hasSlept = false;
team.least(Float64Array.of(0));
Atomics.wait = (...given) => {
  hasSlept = true;
  return wait(...given);
};
if (rank === 0) sleep(1500);
same(team.broadcast("late"), "late");
Atomics.wait = wait;

// Reading past the end of a memory must still throw, whatever signal handlers the library has brought.
const readsPastTheEnd = "0061736d010000000104016000000302010005030100000801000a0a01080041002802001a0b";
throws(
  () => new WebAssembly.Instance(new WebAssembly.Module(Buffer.from(readsPastTheEnd, "hex"))),
  WebAssembly.RuntimeError,
);

const { localRank, localSize, library } = team;
const found = team.gather({ launch, rank, size, localRank, localSize, library, hasSlept });
if (rank === 0) console.log(JSON.stringify(found));
team.leave();
team.leave();
