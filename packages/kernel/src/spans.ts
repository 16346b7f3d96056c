import type { Field, Link } from "./fields.js";
import type { Span } from "./runtime.js";

/** Refuses a span that does not lie within a field. */
export function checkSpan({ name, slots, domain }: Field, { slot, firstItem, items }: Required<Span>): void {
  const areCounts = [slot, firstItem, items].every((count) => Number.isInteger(count) && count >= 0);
  if (areCounts && slot < slots && firstItem + items <= domain.items) return;
  throw new RangeError(
    `"${name}" has ${slots} slots of ${domain.items} items, and no ${items} from item ${firstItem} of slot ${slot}.`,
  );
}

/** Refuses targets that are not one for each point of a link, or that lead outside its field. */
export function checkTargets({ name, points, domain, target }: Link, targets: Int32Array): void {
  const limit = target.domain.items * target.points;
  if (targets.length === domain.items * points && targets.every((to) => to >= -1 && to < limit)) return;
  throw new RangeError(`"${name}" needs ${domain.items * points} targets from -1 to ${limit - 1}.`);
}
