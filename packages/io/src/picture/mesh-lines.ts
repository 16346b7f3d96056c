import { mapToElement, type TriangleMesh } from "@shoal/mesh";
import type { Point } from "./canvas.js";
import { pixelX, pixelY, type View } from "./view.js";

const PIECES_OF_A_CURVE = 8;

/** The point of a face at `t`, from −1 at its start to 1 at its end. */
export function onFace(mesh: TriangleMesh, face: number, t: number): { x: number; y: number } {
  const side = face % 3;
  return mapToElement(
    mesh,
    (face - side) / 3,
    side === 0 ? t : side === 1 ? -t : -1,
    side === 0 ? -1 : side === 1 ? t : -t,
  );
}

/** Gives a face as straight pieces, in pixels from the map's top left corner, with the distance between its ends. */
export function traceFace(
  mesh: TriangleMesh,
  view: View,
  face: number,
  take: (from: Point, to: Point, span: number) => void,
): void {
  const at = (t: number): Point => {
    const { x, y } = onFace(mesh, face, t);
    return [pixelX(view, x), pixelY(view, y)];
  };
  const end = at(1);
  let from = at(-1);
  const span = Math.hypot(end[0] - from[0], end[1] - from[1]);
  const pieces = mesh.curvature ? Math.min(PIECES_OF_A_CURVE, Math.ceil(span / 4)) : 1;
  for (let piece = 1; piece < pieces; piece++) {
    const to = at((2 * piece) / pieces - 1);
    take(from, to, span);
    from = to;
  }
  take(from, end, span);
}
