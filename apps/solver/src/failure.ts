import { getSystemErrorMap } from "node:util";
import { CaseError } from "@shoal/case";
import { SimulationError } from "@shoal/dg";
import type { GpuError, GpuFailure } from "@shoal/gpu";
import { exitCodes } from "./options.js";

/** A failure of the run that its message explains in full. */
export class RunError extends Error {}

export class OutputError extends RunError {
  constructor(path: string, cause: unknown) {
    const remedy = "Free some space there, or choose another folder with --out.";
    super(`cannot write ${path}: ${systemCause(cause)}.\n${remedy}`, { cause });
  }
}

/** By name, so that a run on the CPU need not load the GPU's package. */
export function isGpuError(error: unknown): error is GpuError {
  return error instanceof Error && error.name === "GpuError";
}

function isWorkerFailure(error: unknown): error is Error {
  return error instanceof Error && /^Worker thread \d+ failed/.test(error.message);
}

/** Whether the flow in memory went with it. */
export function isLoss(error: unknown): boolean {
  return isGpuError(error) || isWorkerFailure(error);
}

/** The GPU's failures that come before anything runs. */
const REFUSALS: readonly GpuFailure[] = ["no-package", "no-adapter", "beyond-limits"];

/** Prints an error and gives the exit code for it. Only a fault in Shoal itself shows its stack. */
export function reportFailure(error: unknown): number {
  if (isGpuError(error)) {
    console.error(`error: ${printable(error.problem)}\n  ${printable(error.remedy)}`);
    return REFUSALS.includes(error.kind) ? exitCodes.badInput : exitCodes.failed;
  }
  const isExpected =
    isWorkerFailure(error) || [CaseError, SimulationError, RunError].some((kind) => error instanceof kind);
  const text = !isExpected && error instanceof Error ? (error.stack ?? error.message) : messageOf(error);
  console.error(`error: ${printable(text).replaceAll("\n", "\n  ")}`);
  return error instanceof CaseError ? exitCodes.badInput : exitCodes.failed;
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Such as "no space left on device (ENOSPC)". */
export function systemCause(error: unknown): string {
  const known = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  return known ? `${known[1]} (${known[0]})` : messageOf(error);
}

/** Keeps text from a user's file from driving the terminal. */
export function printable(text: string): string {
  return text.replace(/[^\P{Cc}\n]/gu, " ");
}
