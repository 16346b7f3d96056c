/** A repeated exchange of numbers. `outgoing` and `incoming` hold those of each peer in turn. */
export interface Exchange {
  readonly outgoing: Float64Array;
  readonly incoming: Float64Array;
  start(): void;
  finish(): void;
}

/**
 * The processes that share a run, as `@shoal/mpi` provides them. Every rank makes the same calls in the same order,
 * and values are copied as by structured cloning.
 */
export interface Team {
  readonly rank: number;
  readonly size: number;
  allGather<Value>(value: Value): Value[];
  /** All ranks' values on rank 0, and none elsewhere. */
  gather<Value>(value: Value): Value[];
  /** Rank 0's value. */
  broadcast<Value>(value?: Value): Value;
  /** Rank 0 gives a value for each rank. */
  scatter<Value>(values?: readonly Value[]): Value;
  /** Replaces each entry by its least over all ranks. */
  least(values: Float64Array): void;
  exchange(
    peers: readonly { readonly rank: number; readonly sends: number; readonly receives: number }[],
  ): Exchange;
  /** Ends all ranks at once. */
  abort(message: string, exitCode: number): never;
}

/** How a mesh of triangles is shared out. Every rank has the same. */
export interface Sharing {
  readonly team: Team;
  /** The rank of each element. A rank's problem is asked for its fields on those elements only. */
  readonly owners: Int32Array;
}
