export const COST_HEADER = ["triangles", "CPU s", "µs a triangle"];

/** The result, and the CPU seconds of all threads, the collector's included. */
export function cpuTimed<Result>(work: () => Result): [Result, number] {
  globalThis.gc?.();
  const before = process.cpuUsage();
  const result = work();
  const { user, system } = process.cpuUsage(before);
  return [result, (user + system) / 1e6];
}

export function costCells(triangles: number, seconds: number): string[] {
  return [String(triangles), seconds.toFixed(2), ((1e6 * seconds) / triangles).toFixed(2)];
}
