import type { Precision } from "@shoal/kernel";

/** How the CPU runtime computes. */
export interface CpuOptions {
  /** The default is `f64`. */
  readonly precision?: Precision;
  /** Results do not depend on it, bit for bit. */
  readonly threads?: number;
}
