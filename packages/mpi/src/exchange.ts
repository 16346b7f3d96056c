import type { Mpi, Requests } from "./binding.js";
import { valueTag } from "./collectives.js";
import { requireSendable } from "./message.js";
import type { Wait } from "./wait.js";

/** A neighbour, and how many numbers go to it and come from it. Its own counts must mirror these. */
export interface Peer {
  readonly rank: number;
  readonly sends: number;
  readonly receives: number;
}

/** The arrays hold the peers' numbers one after another. They are MPI's from `start` until `finish` returns. */
export interface Exchange {
  readonly outgoing: Float64Array;
  readonly incoming: Float64Array;
  start(): void;
  finish(): void;
}

const haloTag = valueTag + 1;
const bytesEach = Float64Array.BYTES_PER_ELEMENT;

/** A team's exchanges, as persistent requests on memory that is held until `free`. */
export function exchanges(mpi: Mpi, wait: Wait, size: number) {
  const prepared: { request: Requests; memory: Float64Array }[] = [];
  let inFlight: Exchange | undefined;

  function create(peers: readonly Peer[]): Exchange {
    for (const peer of peers) requireValid(peer, size);
    const room = mpi.requests(2 * peers.length);
    let used = 0;
    const prepareAll = (prepare: Mpi["prepareSend"], count: "sends" | "receives"): Float64Array => {
      // A shared buffer can be neither moved nor detached.
      const all = new Float64Array(
        new SharedArrayBuffer(bytesEach * peers.reduce((sum, peer) => sum + peer[count], 0)),
      );
      let start = 0;
      for (const peer of peers) {
        if (peer[count] === 0) continue;
        const [memory, request] = [all.subarray(start, start + peer[count]), room.subarray(used++)];
        prepare(memory, peer.rank, haloTag, request);
        prepared.push({ request, memory });
        start += peer[count];
      }
      return all;
    };
    const incoming = prepareAll(mpi.prepareReceive, "receives");
    const outgoing = prepareAll(mpi.prepareSend, "sends");
    const requests = room.subarray(0, used);
    const bytes = incoming.byteLength + outgoing.byteLength;
    const exchange: Exchange = {
      outgoing,
      incoming,
      start() {
        if (inFlight) throw new Error("An exchange was started before the last one was finished.");
        inFlight = exchange;
        if (used > 0) mpi.start(requests);
      },
      finish() {
        if (inFlight !== exchange) throw new Error("An exchange was finished without being started.");
        wait(requests, bytes);
        inFlight = undefined;
      },
    };
    return exchange;
  }

  function free(): void {
    inFlight?.finish();
    for (const { request } of prepared.splice(0)) mpi.free(request);
  }

  return { create, free };
}

function requireValid({ rank, sends, receives }: Peer, size: number): void {
  if (![rank, sends, receives].every((count) => Number.isInteger(count) && count >= 0) || rank >= size) {
    throw new RangeError(`Cannot send ${sends} numbers to rank ${rank} of ${size} and receive ${receives}.`);
  }
  requireSendable(bytesEach * Math.max(sends, receives));
}
