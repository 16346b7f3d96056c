import type { Case } from "@shoal/case";
import { mapToElement } from "@shoal/mesh";
import type { Outlines } from "../protocol.js";

const PIECES_OF_A_CURVE = 4;

export function outlinesOf({ problem: { mesh } }: Case): Outlines {
  if (mesh.dimension === 1) {
    const x = Float64Array.from({ length: 2 * mesh.elementCount }, (_, n) => mesh.vertices[Math.ceil(n / 2)]);
    return { corners: 2, x, y: new Float64Array(x.length) };
  }
  const pieces = mesh.curvature ? PIECES_OF_A_CURVE : 1;
  const along = Array.from({ length: pieces }, (_, n) => (2 * n) / pieces - 1);
  const rim = [...along.map((t) => [t, -1]), ...along.map((t) => [-t, t]), ...along.map((t) => [-1, -t])];
  const [x, y] = [0, 1].map(() => new Float64Array(rim.length * mesh.elementCount));
  for (let n = 0; n < x.length; n++) {
    const [r, s] = rim[n % rim.length];
    ({ x: x[n], y: y[n] } = mapToElement(mesh, Math.floor(n / rim.length), r, s));
  }
  return { corners: rim.length, x, y };
}
