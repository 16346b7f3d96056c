import { CaseError } from "@shoal/case";
import type { Fault } from "../protocol.js";

export function faultOf(error: unknown): Fault {
  if (error instanceof CaseError) return { message: error.message, line: error.line };
  return { message: error instanceof Error ? error.message : String(error) };
}

/** Rejects with a `Fault`. */
export function guarded<Result>(work: Promise<Result>): Promise<Result> {
  return work.catch((error) => Promise.reject(faultOf(error)));
}
