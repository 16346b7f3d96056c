import { CaseError } from "@shoal/case";
import { SimulationError } from "@shoal/dg";
import { messageOf } from "@shoal/outputs/internal";
import type { Fault } from "../protocol.js";

export function faultOf(error: unknown): Fault {
  if (error instanceof CaseError) return { message: error.message, line: error.line };
  if (error instanceof SimulationError) return { message: error.message, near: error.near };
  return { message: messageOf(error) };
}

/** Rejects with a `Fault`. */
export function guarded<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error) => Promise.reject(faultOf(error)));
}
