import { quoted } from "../format-error.js";
import { damaged } from "./byte-source.js";
import { NOT_A_NUMBER } from "./esri-header.js";
import { isMarker } from "./stored-grid.js";

/** What one file says about a band's numbers, as it words it. */
export interface BandText {
  readonly file: string;
  readonly marker?: string;
  readonly scale?: string;
  readonly offset?: string;
  readonly unit?: string;
}

/** How a band's stored numbers become values. */
export interface Band {
  readonly hasMarker: boolean;
  readonly marker: number;
  readonly scale: number;
  readonly offset: number;
  readonly unit?: string;
}

/** Each property comes from the first file that has it. */
export function bandOf(...given: readonly (BandText | undefined)[]): Band {
  const stating = (key: keyof BandText): BandText | undefined => given.find((each) => each?.[key]?.trim());
  const number = (key: "marker" | "scale" | "offset", otherwise: number): number => {
    const { file = "", [key]: text } = stating(key) ?? {};
    if (text === undefined) return otherwise;
    if (Number.isFinite(Number(text))) return Number(text);
    if (key === "marker" && (NOT_A_NUMBER.test(text.trim()) || /inf/i.test(text))) return NaN;
    throw damaged(file, `its ${key === "marker" ? "no-data marker" : key} is ${quoted(text)}, not a number`);
  };
  return {
    hasMarker: stating("marker") !== undefined,
    marker: number("marker", NaN),
    scale: number("scale", 1),
    offset: number("offset", 0),
    unit: stating("unit")?.unit,
  };
}

export function valueIn({ marker, scale, offset }: Band, stored: number): number {
  return isMarker(stored, marker) ? NaN : stored * scale + offset;
}
