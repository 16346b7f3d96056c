import { plain } from "@shoal/kernel";
import { velocity } from "../water.js";

/** Conserved values at nodes. */
export type Solution = Readonly<Record<"h" | "hu" | "hv", Float64Array>>;

export function velocitiesOf({ h, hu, hv }: Solution): Record<"u" | "v", Float64Array> {
  const [u, v] = [new Float64Array(h.length), new Float64Array(h.length)];
  for (let node = 0; node < h.length; node++) {
    const at = velocity({ h: h[node], hu: hu[node], hv: hv[node] });
    u[node] = plain(at.u);
    v[node] = plain(at.v);
  }
  return { u, v };
}
