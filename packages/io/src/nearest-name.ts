import { distance } from "fastest-levenshtein";

/** The candidate that `name` most likely misspells, or undefined when none is close. Ignores case. */
export function nearestName(name: string, candidates: Iterable<string>): string | undefined {
  let nearest: string | undefined;
  let least = Infinity;
  for (const candidate of candidates) {
    const edits = editsIfClose(name.toLowerCase(), candidate.toLowerCase());
    if (edits < least) [nearest, least] = [candidate, edits];
  }
  return nearest;
}

function editsIfClose(a: string, b: string): number {
  const edits = distance(a, b);
  const abbreviates = Math.min(a.length, b.length) >= 3 && (a.startsWith(b) || b.startsWith(a));
  const shuffles = [...a].sort().join() === [...b].sort().join();
  return abbreviates || shuffles || edits <= Math.max(a.length, b.length) / 2 ? edits : Infinity;
}
