// Compiling is most of a parity test's time, so one problem carries several features at once.

/** A problem with other keys. Those under `scheme`, `time` and `boundaries` join the ones that are there. */
export function changed(problem, parts) {
  const joined = ["scheme", "time", "boundaries"]
    .filter((key) => parts[key])
    .map((key) => {
      const entries = Object.entries({ ...problem[key], ...parts[key] });
      return [key, Object.fromEntries(entries.filter(([, value]) => value !== undefined))];
    });
  return { ...problem, ...parts, ...Object.fromEntries(joined) };
}

/** Choices of one thing. Each must give a result that the choice after it does not. */
export const eachOf = (title, choices, partsOf) =>
  choices.map((choice, n) => ({
    title: `${title} ${choice}`,
    parts: partsOf(choice),
    instead: partsOf(choices[(n + 1) % choices.length]),
  }));

/** Things to add, by title. Each must give a result that its absence does not. */
export const added = (partsByTitle) =>
  Object.entries(partsByTitle).map(([title, parts]) => ({ title, parts, instead: {} }));

/**
 * Problem n takes entry n of every list that has one. Gives a feature for each entry: its `problem`, and the `other`
 * that differs in that entry alone.
 */
export function combined(name, base, ...lists) {
  const count = Math.max(...lists.map(({ length }) => length));
  return Array.from({ length: count }, (_, n) => {
    const entries = lists.flatMap((list) => list[n] ?? []);
    const without = (absent?) =>
      entries.reduce(
        (problem, entry) => changed(problem, entry === absent ? entry.instead : entry.parts),
        base,
      );
    const problem = without();
    return entries.map((entry) => ({ title: `${name}: ${entry.title}`, problem, other: without(entry) }));
  }).flat();
}
