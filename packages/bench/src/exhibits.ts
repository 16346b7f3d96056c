import type { Curve, Point, Table } from "@shoal/verify/internal";

/** A marked curve for each label, in the order in which they first appear. */
export function curvesOf<Item>(
  items: readonly Item[],
  labelOf: (item: Item) => string,
  pointOf: (item: Item) => Point,
): Curve[] {
  return Array.from(new Set(items.map(labelOf)), (label) => ({
    label,
    style: "marked",
    points: items.filter((item) => labelOf(item) === label).map(pointOf),
  }));
}

/** A table with a row for each item, from a function for each column. */
export function tableOf<Item>(
  title: string,
  items: readonly Item[],
  columns: Readonly<Record<string, (item: Item) => string | number>>,
): Table {
  const rows = items.map((item) => Object.values(columns).map((cellOf) => cellOf(item)));
  return { title, header: Object.keys(columns), rows };
}
