import type { Field, Link } from "./fields.js";
import type { Kernel } from "./kernel.js";

/** The floating-point format in which kernels compute. */
export type Precision = "f64" | "f32";

/** A run of items in one slot. The default is the whole of slot 0. */
export interface Span {
  readonly slot?: number;
  readonly firstItem?: number;
  readonly items?: number;
}

/** Rounds of kernels go on while the first item of `field` has a `component` that is not 0. */
export interface Repetition<Name extends string> {
  readonly field: Field<Name>;
  readonly component: Name;
  readonly maxRounds: number;
}

/** Compiled kernels with their memory. On the host, values are always in f64, item by item, then point by point. */
export interface Program {
  /** The memory that it holds. */
  readonly bytes: number;
  /** Sets the given components, for as many items as the values fill. Data that no kernel uses take no memory. */
  write<Name extends string>(
    field: Field<Name>,
    values: Partial<Readonly<Record<Name, ArrayLike<number>>>>,
    span?: Omit<Span, "items">,
  ): void;
  /** A copy of each component. */
  read<Name extends string>(field: Field<Name>, span?: Span): Promise<Record<Name, Float64Array>>;
  /** Each target is item × points + point in the link's target field, or -1 for none. */
  connect(link: Link, targets: Int32Array): void;
  /** Runs the kernels one after another, once or repeatedly. */
  run<Name extends string>(kernels: readonly Kernel[], repetition?: Repetition<Name>): Promise<void>;
  /** Frees its memory and its threads or device. Any other call then fails. */
  dispose(): Promise<void>;
}

/** A back end. It owns layout and loops, and knows no physics. One runtime can load any number of programs. */
export interface Runtime {
  readonly backend: string;
  readonly precision: Precision;
  readonly threads: number;
  /** Whether items can go their own ways: kernels may have conditions, and slots may differ between items. */
  readonly skipsWork?: boolean;
  /** The most memory that one program can hold. */
  readonly maxBytes: number;
  /** The memory that these kernels would need, without taking it. */
  bytesFor(kernels: readonly Kernel[]): number;
  /** Compiles the kernels, and allocates every field and link that they use. */
  load(kernels: readonly Kernel[]): Promise<Program>;
}
