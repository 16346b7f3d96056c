import type { Mpi } from "./binding.js";
import { decode, encode, longestMessage } from "./message.js";
import type { Wait } from "./wait.js";

/** Values are what structured cloning copies, each under 2 GiB. Every rank gets copies, the sender too. */
export interface Collectives {
  allGather<V>(value: V): V[];
  /** All ranks' values on rank 0, and none elsewhere. */
  gather<V>(value: V): V[];
  /** Rank 0's value. */
  broadcast<V>(value?: V): V;
  /** Rank 0 gives one value for each rank. */
  scatter<V>(values?: readonly V[]): V;
}

/** Exchanges use the tag after this one. */
export const valueTag = 0;

const sum = (lengths: Int32Array): number => lengths.reduce((total, length) => total + length, 0);
const room = (bytes: number): Uint8Array => Buffer.allocUnsafeSlow(bytes);

/** Lengths go first. Gathering and scattering then send a message per rank, since together they may pass 2 GiB. */
export function collectives(mpi: Mpi, wait: Wait, rank: number, size: number): Collectives {
  const isRoot = rank === 0;
  const request = mpi.requests(1);
  const [length, lengths] = [new Int32Array(1), new Int32Array(size)];
  /** Keeps from the collector what only MPI still refers to. */
  const held: unknown[] = [];

  function complete(bytes: number, ...memory: unknown[]): void {
    held.push(memory);
    wait(request, bytes);
    held.pop();
  }

  function broadcastFrom(root: number, message: Uint8Array): Uint8Array {
    mpi.broadcast(message, root, request);
    complete(message.length, message);
    return message;
  }

  function transferWithRoot(transfer: Mpi["send"], message: Uint8Array): Uint8Array {
    transfer(message, 0, valueTag, request);
    complete(message.length, message);
    return message;
  }

  function transferWithOthers(transfer: Mpi["send"], messages: readonly Uint8Array[]): void {
    const requests = mpi.requests(size - 1);
    held.push(messages);
    for (let other = 1; other < size; other++)
      transfer(messages[other], other, valueTag, requests.subarray(other - 1));
    wait(requests, sum(lengths));
    held.pop();
  }

  return {
    allGather<V>(value: V): V[] {
      const own = encode(value);
      length[0] = own.length;
      mpi.allGather(length, lengths, request);
      wait(request);
      const total = sum(lengths);
      if (total > longestMessage) {
        return Array.from(lengths, (bytes, from) =>
          decode(broadcastFrom(from, from === rank ? own : room(bytes))),
        );
      }
      const [all, starts] = [room(total), new Int32Array(size)];
      for (let from = 1; from < size; from++) starts[from] = starts[from - 1] + lengths[from - 1];
      mpi.allGatherUneven(own, all, lengths, starts, request);
      complete(total, own);
      return Array.from(starts, (start, from) => decode(all.subarray(start, start + lengths[from])));
    },

    gather<V>(value: V): V[] {
      const own = encode(value);
      length[0] = own.length;
      mpi.gather(length, lengths, length.byteLength, request);
      wait(request);
      if (!isRoot) {
        transferWithRoot(mpi.send, own);
        return [];
      }
      const messages = Array.from(lengths, (bytes, from) => (from === 0 ? own : room(bytes)));
      transferWithOthers(mpi.receive, messages);
      return messages.map(decode<V>);
    },

    broadcast<V>(value?: V): V {
      const own = isRoot ? encode(value) : undefined;
      length[0] = own?.length ?? 0;
      mpi.broadcast(length, 0, request);
      wait(request);
      return decode(broadcastFrom(0, own ?? room(length[0])));
    },

    scatter<V>(values: readonly V[] = []): V {
      if (isRoot && values.length !== size) {
        throw new RangeError(`Scattering needs a value for each of ${size} ranks, and got ${values.length}.`);
      }
      const messages = isRoot ? Array.from(values, encode) : [];
      lengths.set(messages.map((message) => message.length));
      mpi.scatter(lengths, length, length.byteLength, request);
      wait(request);
      if (!isRoot) return decode(transferWithRoot(mpi.receive, room(length[0])));
      transferWithOthers(mpi.send, messages);
      return decode(messages[0]);
    },
  };
}
