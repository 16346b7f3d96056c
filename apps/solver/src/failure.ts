import { CaseError } from "@shoal/case";
import { SimulationError } from "@shoal/dg";
import type { GpuError, GpuFailure } from "@shoal/gpu";
import { RunError } from "@shoal/outputs";
import { isLoss, messageOf } from "@shoal/outputs/internal";
import { exitCodes } from "./flags.js";
import { printable } from "./terminal/wording.js";

/** By name, so that a run on the CPU need not load the GPU's package. */
export function isGpuError(error: unknown): error is GpuError {
  return error instanceof Error && error.name === "GpuError";
}

/** The GPU's failures that come before anything runs. */
const REFUSALS: readonly GpuFailure[] = ["no-package", "no-adapter", "beyond-limits"];

/** Prints an error and gives the exit code for it. Only a fault in Shoal itself shows its stack. */
export function reportFailure(error: unknown): number {
  if (isGpuError(error)) {
    console.error(`error: ${printable(error.problem)}\n  ${printable(error.remedy)}`);
    return REFUSALS.includes(error.kind) ? exitCodes.badInput : exitCodes.failed;
  }
  const isExpected: boolean =
    [CaseError, SimulationError, RunError].some((kind) => error instanceof kind) || isLoss(error);
  const stack = isExpected ? undefined : (error as Error | undefined)?.stack;
  console.error(`error: ${printable(stack ?? messageOf(error)).replaceAll("\n", "\n  ")}`);
  return error instanceof CaseError ? exitCodes.badInput : exitCodes.failed;
}
