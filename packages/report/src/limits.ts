/** The most of everything that a page holds. Together they keep it below 20 MB even if nothing compresses. */
export const MOST = {
  /** Seven maps at 2 bytes a cell: 6.0 MB as base64. */
  mapCells: 320_000,
  /** Two fields at 1.5 bytes a cell in each frame: 8.8 MB. */
  frameCells: 36_000,
  profilePoints: 1000,
  frames: 61,
  /** At 8 bytes each, shared by all gauges and cross-sections: 1.6 MB. */
  seriesPoints: 150_000,
  pointsInLine: 1500,
  gauges: 500,
  sections: 100,
  sectionCorners: 50,
  stepPlaces: 300,
  listItems: 100,
  nameLength: 80,
  sentenceLength: 600,
  caseLength: 60_000,
} as const;

/** A text that is cut ends in an ellipsis. */
export function shortened(text: string, length: number = MOST.nameLength): string {
  return text.length <= length ? text : `${text.slice(0, length - 1).replace(/[\ud800-\udbff]$/, "")}…`;
}

/** At most `count` items at even intervals, with the first and the last. */
export function evenly<Item>(items: readonly Item[], count: number): readonly Item[] {
  if (items.length <= count) return items;
  return Array.from({ length: count }, (_, n) => items[Math.round((n * (items.length - 1)) / (count - 1))]);
}
