import { recordOf } from "@shoal/kernel/internal";
import type { MeshLocation, Point } from "@shoal/mesh";
import type { ElementRange, Sites } from "../observing.js";
import type { Space } from "../space/space.js";

/** Sites whose beds are yet to be sampled. */
export type Located = Omit<Sites, "bed">;

function located(count: number, find: (n: number) => [Point, MeshLocation | undefined]): Located {
  const sites = {
    ...recordOf(["x", "y", "r", "s"], () => new Float64Array(count).fill(Number.NaN)),
    element: new Int32Array(count).fill(-1),
  };
  for (let n = 0; n < count; n++) {
    const [point, location] = find(n);
    sites.x[n] = point.x;
    sites.y[n] = point.y;
    if (!location) continue;
    sites.element[n] = location.element;
    sites.r[n] = location.r;
    sites.s[n] = location.s;
  }
  return sites;
}

export function locatedAt({ shape }: Space, x: ArrayLike<number>, y?: ArrayLike<number>): Located {
  return located(x.length, (n) => {
    const point = { x: x[n], y: y?.[n] ?? 0 };
    return [point, shape.locate(point.x, point.y)];
  });
}

export function locatedInElements(
  { shape }: Space,
  r: ArrayLike<number>,
  s: ArrayLike<number> | undefined,
  { first, count }: ElementRange,
): Located {
  return located(count * r.length, (n) => {
    const location = {
      element: first + Math.floor(n / r.length),
      r: r[n % r.length],
      s: s?.[n % r.length] ?? 0,
    };
    return [shape.position(location.element, location.r, location.s), location];
  });
}
