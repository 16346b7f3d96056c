import { addressIn, type NativeLibrary } from "./native.js";

/** A communicator, datatype, operation or info: an integer in MPICH and an address in Open MPI. */
type Handle = number;
type Memory = ArrayBufferView;
/** Room for request handles, which MPI fills in. */
export type Requests = Int32Array | BigInt64Array;

/** What mpi.h defines differently in the two binary interfaces. */
interface Abi {
  readonly handleType: "int" | "intptr_t";
  readonly Handles: Int32ArrayConstructor | BigInt64ArrayConstructor;
  readonly world: Handle;
  readonly byte: Handle;
  readonly int64: Handle;
  readonly min: Handle;
  readonly noInfo: Handle;
  readonly sharedMemory: number;
  readonly ignoreStatuses: number;
}

const mpichAbi: Abi = {
  handleType: "int",
  Handles: Int32Array,
  world: 0x44000000,
  byte: 0x4c00010d,
  int64: 0x4c00083a,
  min: 0x58000002,
  noInfo: 0x1c000000,
  sharedMemory: 1,
  ignoreStatuses: 1,
};

/** Told from the symbols that each mpi.h makes programs link to, whatever the library is called. */
export function abiOf(library: NativeLibrary): Abi | undefined {
  if (addressIn(library, "MPIR_Dup_fn")) return mpichAbi;
  if (!addressIn(library, "ompi_mpi_comm_world")) return undefined;
  const handle = (name: string): Handle => Number(addressIn(library, `ompi_mpi_${name}`));
  return {
    handleType: "intptr_t",
    Handles: BigInt64Array,
    world: handle("comm_world"),
    byte: handle("byte"),
    int64: handle("int64_t"),
    min: handle("op_min"),
    noInfo: handle("info_null"),
    sharedMemory: 0,
    ignoreStatuses: 0,
  };
}

const funneled = 1;
const longestVersion = 8192;

export type Mpi = ReturnType<typeof bind>;

/**
 * The calls in use, on all ranks with rank 0 as root. Those that take a request only begin their work, and the caller
 * keeps their memory alive until it is done. Return codes go unread because MPI's default is to end the job on an error.
 */
export function bind(library: NativeLibrary, abi: Abi) {
  const { world, byte, int64, min, ignoreStatuses } = abi;
  const call = (name: string, parameters: string) =>
    library.func(`int MPI_${name}(${parameters.replaceAll("handle", abi.handleType)})`);
  const data = "void *, int, handle";
  const transfer = (name: string) => {
    const begin = call(name, `${data}, int, int, handle, void *`);
    return (memory: Memory, rank: number, tag: number, request: Requests): void =>
      void begin(memory, memory.byteLength, byte, rank, tag, world, request);
  };
  const rooted = (name: string) => {
    const begin = call(name, `${data}, ${data}, int, handle, void *`);
    return (from: Memory, to: Memory, bytesEach: number, request: Requests): void =>
      void begin(from, bytesEach, byte, to, bytesEach, byte, 0, world, request);
  };
  const placeIn = (communicator: Handle): { rank: number; size: number } => {
    const [rank, size] = [new Int32Array(1), new Int32Array(1)];
    call("Comm_rank", "handle, void *")(communicator, rank);
    call("Comm_size", "handle, void *")(communicator, size);
    return { rank: rank[0], size: size[0] };
  };
  const broadcast = call("Ibcast", `${data}, int, handle, void *`);
  const allGather = call("Iallgather", `${data}, ${data}, handle, void *`);
  const allGatherUneven = call("Iallgatherv", `${data}, void *, void *, void *, handle, handle, void *`);
  const allReduce = call("Iallreduce", `void *, ${data}, handle, handle, void *`);
  const startAll = call("Startall", "int, void *");
  const testAll = call("Testall", "int, void *, void *, intptr_t");
  const free = call("Request_free", "void *");
  const answer = new Int32Array(1);

  return {
    version(): string {
      const text = Buffer.alloc(longestVersion);
      call("Get_library_version", "void *, void *")(text, answer);
      return text.toString("utf8", 0, text.indexOf(0));
    },
    /** Returns whether other threads may run beside the one that calls MPI. */
    initialise(): boolean {
      call("Init_thread", "void *, void *, int, void *")(null, null, funneled, answer);
      return answer[0] >= funneled;
    },
    finalise: (): void => void call("Finalize", "")(),
    abort: (exitCode: number): void => void call("Abort", "handle, int")(world, exitCode),
    placeInWorld: () => placeIn(world),
    placeOnHost() {
      const host = new abi.Handles(1);
      call("Comm_split_type", "handle, int, int, handle, void *")(
        world,
        abi.sharedMemory,
        0,
        abi.noInfo,
        host,
      );
      const place = placeIn(Number(host[0]));
      call("Comm_free", "void *")(host);
      return place;
    },

    requests: (count: number): Requests => new abi.Handles(count),
    send: transfer("Isend"),
    receive: transfer("Irecv"),
    prepareSend: transfer("Send_init"),
    prepareReceive: transfer("Recv_init"),
    start: (prepared: Requests): void => void startAll(prepared.length, prepared),
    free: (prepared: Requests): void => void free(prepared),
    areDone(requests: Requests): boolean {
      testAll(requests.length, requests, answer, ignoreStatuses);
      return answer[0] !== 0;
    },

    barrier: (request: Requests): void => void call("Ibarrier", "handle, void *")(world, request),
    gather: rooted("Igather"),
    scatter: rooted("Iscatter"),
    broadcast: (memory: Memory, root: number, request: Requests): void =>
      void broadcast(memory, memory.byteLength, byte, root, world, request),
    allGather: (from: Memory, to: Memory, request: Requests): void =>
      void allGather(from, from.byteLength, byte, to, from.byteLength, byte, world, request),
    allGatherUneven: (
      from: Memory,
      to: Memory,
      lengths: Int32Array,
      starts: Int32Array,
      request: Requests,
    ): void => void allGatherUneven(from, from.byteLength, byte, to, lengths, starts, byte, world, request),
    leastInt64: (from: Memory, to: Memory, count: number, request: Requests): void =>
      void allReduce(from, to, count, int64, min, world, request),
  };
}
