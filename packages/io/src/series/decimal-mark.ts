import { type DecimalMark, readNumber } from "./cells.js";
import type { Table } from "./table.js";

/** What the cells that can be read in only one way show of the file's habits. */
export interface Habits {
  readonly decimalMarks: ReadonlySet<DecimalMark>;
  /** Whether some number, such as 1,234.5, surely has a comma or point between thousands. */
  readonly groupsThousands: boolean;
  /** Whether 1.234 may mean 1234 although no decimal comma shows it. */
  readonly pointIsDoubtful: boolean;
}

export function findHabits({ rows, separator }: Table, column: number): Habits {
  const decimalMarks = new Set<DecimalMark>();
  let groupsThousands = false;
  for (const { cells } of rows) {
    for (const cell of cells) {
      const failsWithPoint = Number.isNaN(readNumber(cell, "."));
      if (failsWithPoint === Number.isNaN(readNumber(cell, ","))) continue;
      decimalMarks.add(failsWithPoint ? "," : ".");
      groupsThousands ||= /[.,].*[.,]/.test(cell);
    }
  }
  // Semicolons come from countries where 950 is followed by 1.050.
  const hasHundreds = (at: number): boolean => rows.some(({ cells }) => /^\d{3}$/.test(cells[at] ?? ""));
  const hasPoints = (at: number): boolean => rows.some(({ cells }) => cells[at]?.includes("."));
  const pointIsDoubtful = separator === ";" && [0, column].some((at) => hasHundreds(at) && hasPoints(at));
  return { decimalMarks, groupsThousands, pointIsDoubtful };
}

/** The values that a cell can have in this file: none, one, or two when 1,234 could be either. */
export function possibleValues(cell: string, habits: Habits): number[] {
  const readings = { ".": readNumber(cell, "."), ",": readNumber(cell, ",") };
  const values = [readings["."], readings[","]].filter(Number.isFinite);
  if (values.length < 2 || values[0] === values[1]) return values.slice(0, 1);
  const mark = cell.includes(",") ? "," : ".";
  const [usual, ...others] = habits.decimalMarks;
  if (usual === undefined) return mark === "." && !habits.pointIsDoubtful ? [readings["."]] : values;
  return others.length === 0 && (usual === mark || habits.groupsThousands) ? [readings[usual]] : values;
}
