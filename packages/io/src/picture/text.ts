import { type Font, type PathCommand, parse } from "opentype.js/dist/opentype.mjs";
import roboto from "roboto-base64";
import type { Canvas, Colour, Point } from "./canvas.js";

export interface TextStyle {
  readonly size: number;
  readonly colour: Colour;
  readonly bold?: boolean;
}

const MOST_CHARACTERS = 400;
const STEPS_PER_CURVE = 5;
const faces: { normal?: Font; bold?: Font } = {};

function fontOf({ bold }: TextStyle): Font {
  const face = bold ? "bold" : "normal";
  faces[face] ??= parse(Uint8Array.from(atob(roboto[face]), (byte) => byte.charCodeAt(0)).buffer, {
    lowMemory: true,
  });
  return faces[face];
}

/** Any text as a single line, with no control or formatting characters and no endless length. */
function plain(text: string): string {
  const line = text
    .replace(/\p{Cf}/gu, "")
    .replace(/[\p{Cc}\s]+/gu, " ")
    .trim();
  return line.slice(0, MOST_CHARACTERS).normalize("NFC");
}

/** Roboto has Latin, Greek and Cyrillic letters. Others are drawn as boxes. */
export function isLegible(text: string, style: TextStyle): boolean {
  const characters = [...plain(text)];
  return (
    characters.length > 0 && characters.every((character) => fontOf(style).charToGlyphIndex(character) > 0)
  );
}

export function textWidth(text: string, style: TextStyle): number {
  const font = fontOf(style);
  const units = [...text].reduce((sum, character) => sum + font.charToGlyph(character).advanceWidth, 0);
  return (units * style.size) / font.unitsPerEm;
}

/** A user's text as one line no wider than `room`, with an ellipsis for what is left out. */
export function fitted(text: string, style: TextStyle, room: number): string {
  const line = plain(text);
  if (textWidth(line, style) <= room && line.length < MOST_CHARACTERS) return line;
  let kept = "";
  for (const character of line) {
    if (textWidth(`${kept}${character}…`, style) > room) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

/** Breaks between `parts` where a line would be wider than `room`. */
export function wrapped(parts: readonly string[], style: TextStyle, room: number): string[] {
  const lines: string[] = [];
  for (const part of parts) {
    const longer = `${lines.at(-1)} ${part}`;
    if (lines.length > 0 && textWidth(longer, style) <= room) lines[lines.length - 1] = longer;
    else lines.push(part);
  }
  return lines;
}

/** A user's text on at most two lines. */
export function fittedLines(text: string, style: TextStyle, room: number): string[] {
  const [first, ...rest] = wrapped(plain(text).split(" "), style, room);
  return [first, rest.join(" ")].filter((line) => line !== "").map((line) => fitted(line, style, room));
}

/** Draws on the baseline through `at`, which is the text's start, middle or end for an anchor of 0, 0.5 or 1. */
export function drawText(canvas: Canvas, text: string, at: Point, style: TextStyle, anchor = 0): void {
  const font = fontOf(style);
  let x = Math.round(at[0] - anchor * textWidth(text, style));
  for (const character of text) {
    const { commands } = font.charToGlyph(character).getPath(x, Math.round(at[1]), style.size);
    const isMissing = font.charToGlyphIndex(character) === 0;
    const advance = textWidth(character, style);
    canvas.fillShape(
      isMissing ? emptyBox(x, Math.round(at[1]), advance, style.size) : flattened(commands),
      style.colour,
    );
    x += advance;
  }
}

function emptyBox(x: number, baseline: number, advance: number, size: number): Point[][] {
  const ring = (inset: number): Point[] => {
    const [left, right] = [x + 0.1 * advance + inset, x + 0.9 * advance - inset];
    const [top, bottom] = [baseline - 0.7 * size + inset, baseline - inset];
    return [
      [left, top],
      [right, top],
      [right, bottom],
      [left, bottom],
    ];
  };
  return [ring(0), ring(1).reverse()];
}

/** TrueType outlines have only lines and quadratic curves. */
function flattened(commands: readonly PathCommand[]): Point[][] {
  const rings: Point[][] = [];
  for (const command of commands) {
    if (command.type === "M") rings.push([]);
    const ring = rings[rings.length - 1];
    if (command.type === "Q") {
      const [x0, y0] = ring[ring.length - 1];
      for (let step = 1; step < STEPS_PER_CURVE; step++) {
        const t = step / STEPS_PER_CURVE;
        ring.push([bezier(x0, command.x1, command.x, t), bezier(y0, command.y1, command.y, t)]);
      }
    }
    if (command.type !== "Z") ring.push([command.x, command.y]);
  }
  return rings;
}

function bezier(start: number, control: number, end: number, t: number): number {
  return (1 - t) ** 2 * start + 2 * t * (1 - t) * control + t ** 2 * end;
}
