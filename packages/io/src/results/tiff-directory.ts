import { encode, joined, padded, utf8 } from "./bytes.js";
import { plainText } from "./text.js";

const TYPE_CODES = { text: 2, u16: 3, u32: 4, f64: 12 } as const;

export type Tag =
  | readonly [code: number, type: "text", value: string]
  | readonly [code: number, type: "u16" | "u32" | "f64", values: ArrayLike<number>];

/** The only directory of a little-endian TIFF, to be written at `offset`, followed by its longer values. */
export function tiffDirectory(tags: readonly Tag[], offset: number): Uint8Array {
  const longValues: Uint8Array[] = [];
  // The count, the entries, the link to no next directory, and two bytes that align what follows.
  let next = offset + 2 + 12 * tags.length + 4 + 2;
  const entries = tags
    .toSorted(([one], [other]) => one - other)
    .flatMap(([code, type, value]) => {
      const bytes = type === "text" ? utf8(`${plainText(value)}\0`) : encode(type, "little", value);
      let field = padded(bytes);
      if (field.length > 4) {
        longValues.push(field);
        [field, next] = [encode("u32", "little", [next]), next + field.length];
      }
      const count = type === "text" ? bytes.length : value.length;
      return [encode("u16", "little", [code, TYPE_CODES[type]]), encode("u32", "little", [count]), field];
    });
  return joined([encode("u16", "little", [tags.length]), ...entries, new Uint8Array(6), ...longValues]);
}
