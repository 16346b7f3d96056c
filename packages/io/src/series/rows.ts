import { isNumber, startsWithSpreadsheetError } from "./cells.js";

/** A line of the file that is not blank. */
export interface Line {
  readonly line: number;
  /** Without the sign that makes it a comment. */
  readonly text: string;
  readonly isComment: boolean;
}

/** As a separator, a space stands for any run of spaces and tabs. */
export const BLANKS = " ";

const COMMENT = /^\s*(#+|%+|!|\/\/|```.*)/;
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\s]*$/i;
const OPEN_QUOTE = /(^|[,;\t])"[^"]*$/;
const QUOTED_CELL = /^ *"((?:[^"]|"")*)"/;
const LONGEST_QUOTED_CELL = 4096;
const TALLEST_CELL = 10;
const TWO_NUMBERS = /^"?[-\d.]+"?[,;\s]+"?[-\d.]/;
const SEPARATORS = [";", "|", "\t", BLANKS, ","];
const VOTING_ROWS = 1000;
const STARTS_AS_NUMBER = /^[\s"]*[+\-−–]?[.,]?\d/;

/** The lines that hold anything, and what separates their cells. */
export function splitLines(text: string): { lines: Line[]; separator: string } {
  const all = text.trimEnd().split("\n");
  const lines: Line[] = [];
  let declared: string | undefined;
  for (let index = 0; index < all.length; index++) {
    const line = index + 1;
    const comment = startsWithSpreadsheetError(all[index].trim()) ? null : COMMENT.exec(all[index]);
    const wrapped = comment ? 0 : wrappedLines(all, index);
    const content = all
      .slice(index, index + wrapped + 1)
      .join(" ")
      .slice(comment?.[0].length);
    index += wrapped;
    const declaration = lines.length === 0 && SEPARATOR_LINE.exec(content);
    if (declaration) declared = declaration[1];
    else if (/[^\s,;"]/.test(content)) {
      lines.push({ line, text: content.replace(/(?<=\d)\s+#\s.*/, ""), isComment: comment !== null });
    }
  }
  return { lines, separator: declared ?? commonSeparator(lines) };
}

/** How many more lines a quoted cell takes. A stray quote never swallows rows of numbers. */
function wrappedLines(all: readonly string[], index: number): number {
  if (!OPEN_QUOTE.test(all[index])) return 0;
  let quotes = 0;
  for (const [more, text] of all.slice(index, index + TALLEST_CELL).entries()) {
    if (more > 0 && TWO_NUMBERS.test(text)) return 0;
    quotes += text.split('"').length - 1;
    if (quotes % 2 === 0) return more;
  }
  return 0;
}

/** Only rows of numbers vote, since titles and headers are punctuated freely. */
function commonSeparator(lines: readonly Line[]): string {
  const votes = lines
    .filter(({ text, isComment }) => !isComment && STARTS_AS_NUMBER.test(text))
    .slice(-VOTING_ROWS)
    .flatMap(({ text }) => separatorOf(text.trim()) ?? []);
  const separator = mostCommon(votes) ?? ",";
  return separator === "\t" && votes.includes(BLANKS) ? BLANKS : separator;
}

function separatorOf(text: string): string | undefined {
  const present = SEPARATORS.filter((separator) => text.includes(separator));
  // With no number in the first cell this is a date or a damaged row, which still shows the separator.
  return (
    present.find((separator) => partsNumbers(text, separator)) ??
    present.find((separator) => separator !== BLANKS) ??
    (/\d +[-+.\d]/.test(text) ? BLANKS : undefined)
  );
}

function partsNumbers(text: string, separator: string): boolean {
  const [first, ...others] = splitCells(text, separator);
  if (!isNumber(first) || others.length === 0 || others[0].startsWith(",")) return false;
  return separator !== BLANKS || others.some(isNumber);
}

/** The first of the items that occur most often. */
export function mostCommon<Item>(items: readonly Item[]): Item | undefined {
  const counts = new Map<Item, number>();
  for (const item of items) counts.set(item, (counts.get(item) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1])[0]?.[0];
}

/** The trimmed cells of a line, with the quotes of RFC 4180 taken off. */
export function splitCells(text: string, separator: string): string[] {
  const line = separator === BLANKS ? text.trim().replace(/[ \t]+/g, BLANKS) : text;
  const hasQuotes = line.includes('"');
  const cells: string[] = [];
  for (let start = 0; start <= line.length; ) {
    const quote = hasQuotes ? QUOTED_CELL.exec(line.slice(start, start + LONGEST_QUOTED_CELL)) : null;
    const found = line.indexOf(separator, start + (quote?.[0].length ?? 0));
    const end = found < 0 ? line.length : found;
    const cell = line.slice(start, end).trim();
    cells.push(cell === quote?.[0].trim() ? quote[1].replaceAll('""', '"').trim() : cell);
    start = end + 1;
  }
  return cells;
}
