import { getSystemErrorMap } from "node:util";

/** Such as "no space left on device (ENOSPC)". */
export function systemCause(error: unknown): string {
  const known = getSystemErrorMap().get((error as NodeJS.ErrnoException).errno ?? 0);
  if (known) return `${known[1]} (${known[0]})`;
  return error instanceof Error ? error.message : String(error);
}
