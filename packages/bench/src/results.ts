import { csvLine } from "@shoal/io/internal";
import { cellText, type Table } from "@shoal/verify/internal";
import type { Measured, Study } from "./study.js";

export const RESULTS_VERSION = 1;

/** What a study measured. */
export interface Outcome extends Pick<Study, "name" | "title" | "about">, Partial<Measured> {
  /** Why it did not run. */
  readonly skipped?: string;
}

export interface Results {
  readonly version: typeof RESULTS_VERSION;
  readonly size: "quick" | "full";
  readonly backend: string;
  readonly precision: string;
  readonly threads: number;
  readonly hardware: string;
  /** Whether the GPU is a program on the CPU. */
  readonly isSoftware: boolean;
  /** Studies that were chosen and have not run to their end. */
  readonly pending: readonly string[];
  readonly studies: readonly Outcome[];
}

/** Without the figures. */
export function resultsJson(results: Results): string {
  const studies = results.studies.map(({ figures: _, ...outcome }) => outcome);
  return `${JSON.stringify({ ...results, studies }, null, 2)}\n`;
}

/** Every row names the hardware, so that no figure travels without it. */
export function tableCsv({ header, rows }: Table, hardware: string): string {
  return [[...header, "hardware"], ...rows.map((row) => [...row, hardware])].map(csvLine).join("");
}

/** Aligned for a terminal, and valid as Markdown. */
export function tableText({ header, rows }: Table): string {
  const cells = [header, ...rows].map((row) => row.map((cell) => cellText(cell).replaceAll("|", "\\|")));
  const widths = header.map((_, column) => Math.max(3, ...cells.map((row) => row[column].length)));
  return [cells[0], widths.map((width) => "-".repeat(width)), ...cells.slice(1)]
    .map((row) => `| ${row.map((cell, column) => cell.padEnd(widths[column])).join(" | ")} |`)
    .join("\n");
}
