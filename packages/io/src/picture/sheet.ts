import { type Canvas, INK, SOFT_INK } from "./canvas.js";
import { drawText, fittedLines, type TextStyle, wrapped } from "./text.js";

// The text above and below every picture.

interface TextLine {
  readonly text: string;
  readonly style: TextStyle;
}

const TITLE_TEXT: TextStyle = { size: 26, colour: INK, bold: true };
const SUBTITLE_TEXT: TextStyle = { size: 17, colour: SOFT_INK };
export const NOTE_TEXT: TextStyle = { size: 14, colour: SOFT_INK };
export const MARGIN = 36;
const LINE_SPACING = 1.5;

export function headingLines(title: string, subtitle: string, room: number): TextLine[] {
  return [
    ...styled(fittedLines(title, TITLE_TEXT, room), TITLE_TEXT),
    ...styled(fittedLines(subtitle, SUBTITLE_TEXT, room), SUBTITLE_TEXT),
  ];
}

export function footingLines(notes: readonly string[], room: number): TextLine[] {
  return styled(wrapped(notes, NOTE_TEXT, room), NOTE_TEXT);
}

function styled(lines: readonly string[], style: TextStyle): TextLine[] {
  return lines.map((text) => ({ text, style }));
}

export function heightOf(lines: readonly TextLine[]): number {
  return Math.round(lines.reduce((sum, { style }) => sum + LINE_SPACING * style.size, 0));
}

export function drawLines(canvas: Canvas, lines: readonly TextLine[], top: number): void {
  for (const [index, { text, style }] of lines.entries()) {
    drawText(canvas, text, [MARGIN, top + heightOf(lines.slice(0, index)) + 1.1 * style.size], style);
  }
}
