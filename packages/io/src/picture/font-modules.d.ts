// Neither package ships types. The parser's ES module is named by path, since Node would take the other build.

declare module "roboto-base64" {
  const faces: { normal: string; bold: string };
  export default faces;
}

declare module "opentype.js/dist/opentype.mjs" {
  export type PathCommand =
    | { type: "M" | "L"; x: number; y: number }
    | { type: "Q"; x1: number; y1: number; x: number; y: number }
    | { type: "Z" };
  export interface Glyph {
    advanceWidth: number;
    getPath(x: number, y: number, size: number): { commands: PathCommand[] };
  }
  export interface Font {
    unitsPerEm: number;
    charToGlyph(character: string): Glyph;
    charToGlyphIndex(character: string): number;
  }
  export function parse(buffer: ArrayBuffer, options: { lowMemory: boolean }): Font;
}
