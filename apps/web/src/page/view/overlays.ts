import type { Outlines } from "../../protocol.js";
import type { Camera } from "./camera.js";
import type { Colouring } from "./colouring.js";

/** Orange, but for over speeds, whose scale has orange in it. */
export const limiterColour = (colouring?: Colouring): string =>
  colouring === "speed" ? "#00b894" : "#f26a10";

const SHADES = 4;
/** More elements than this, in sight, would be a grey wash and slow to draw. */
const MOST_DRAWN = 80_000;

/** From 0 where an element is dry or of full order, to 1 where it is of low order alone. */
export const limitedShare = (blending: number): number => (blending < 0.999 ? 1 - blending : 0);

/** Whether the element is in sight. */
function trace(path: Path2D, camera: Camera, { corners, x, y }: Outlines, element: number): boolean {
  const points = Array.from({ length: corners }, (_, n) =>
    camera.pixelOf(x[element * corners + n], y[element * corners + n]),
  );
  const isBeyond = (axis: number, size: number): boolean =>
    points.every((point) => point[axis] < 0) || points.every((point) => point[axis] > size);
  if (isBeyond(0, camera.width) || isBeyond(1, camera.height)) return false;
  path.moveTo(...points[corners - 1]);
  for (const point of points) path.lineTo(...point);
  return true;
}

function cleared(canvas: HTMLCanvasElement, { width, height }: Camera): CanvasRenderingContext2D {
  [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
  const context = canvas.getContext("2d") as CanvasRenderingContext2D;
  context.scale(devicePixelRatio, devicePixelRatio);
  return context;
}

/** False if the elements in sight are too many to draw. */
export function drawMesh(canvas: HTMLCanvasElement, camera: Camera, outlines: Outlines): boolean {
  const context = Object.assign(cleared(canvas, camera), { strokeStyle: "#101c2858", lineWidth: 0.5 });
  const path = new Path2D();
  for (let element = 0, drawn = 0; element < outlines.x.length / outlines.corners; element++) {
    if (trace(path, camera, outlines, element) && ++drawn > MOST_DRAWN) return false;
  }
  context.stroke(path);
  return true;
}

/** Only on the water that is drawn, since under rain the limiter also acts on every film. */
export function drawLimiter(
  canvas: HTMLCanvasElement,
  camera: Camera,
  outlines: Outlines,
  blending: Float64Array,
  isWet: (x: number, y: number) => boolean,
  colour: string,
): void {
  const context = Object.assign(cleared(canvas, camera), { fillStyle: colour });
  const paths = Array.from({ length: SHADES }, () => new Path2D());
  const touchesWater = (element: number): boolean => {
    const { corners, x, y } = outlines;
    for (let n = element * corners; n < (element + 1) * corners; n++) if (isWet(x[n], y[n])) return true;
    return false;
  };
  blending.forEach((share, element) => {
    const path = paths[Math.ceil(SHADES * limitedShare(share)) - 1];
    if (path && touchesWater(element)) trace(path, camera, outlines, element);
  });
  for (const [n, path] of paths.entries()) {
    context.globalAlpha = 0.25 + (0.45 * n) / (SHADES - 1);
    context.fill(path);
  }
}
