import { createRequire } from "node:module";

/** The part of koffi that is used, declared here so that the package builds without it. */
interface Koffi {
  load(path: string | null, options?: { global: boolean }): NativeLibrary;
  address(pointer: unknown): bigint;
}

export interface NativeLibrary {
  /** Binds a C prototype. Throws if the library lacks the function. */
  func<Call = (...values: unknown[]) => number>(prototype: string): Call;
  symbol(name: string): unknown;
}

/** Throws if koffi, which is optional, is absent or has no binary for this system. */
export const loadKoffi = (): Koffi => createRequire(import.meta.url)("koffi");

export const reasonOf = (error: unknown): string => String((error as Error).message).split("\n")[0];

/** The first of these shared libraries that loads. Throws with the reason for each if none does. */
export function loadFirst(names: readonly string[], options = { global: false }): NativeLibrary {
  const reasons = [];
  for (const name of names) {
    try {
      return loadKoffi().load(name, options);
    } catch (error) {
      reasons.push(reasonOf(error).replace("Failed to load shared library: ", ""));
    }
  }
  throw new Error(reasons.join("; "));
}

export function addressIn(library: NativeLibrary, name: string): bigint | undefined {
  try {
    return loadKoffi().address(library.symbol(name));
  } catch {
    return undefined;
  }
}
