import { FormatError } from "../format-error.js";

export const MESH_LIMITS = {
  bytes: 2 ** 31,
  elements: 20_000_000,
  nodes: 50_000_000,
  /** Regions, and named lines. */
  groups: 200_000,
  variables: 1000,
} as const;

export function checkFileSize(bytes: Uint8Array, file: string): void {
  if (bytes.length <= MESH_LIMITS.bytes) return;
  const problem = `the file has ${bytes.length} bytes, and the limit is ${MESH_LIMITS.bytes}`;
  throw new FormatError(file, undefined, problem, "Save only the part, or the frame, that you need.");
}
