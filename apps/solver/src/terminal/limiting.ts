import type { Case } from "@shoal/case";
import { elementShape, mapToElement, meshQuality, type TriangleMesh } from "@shoal/mesh";
import type { OpenCase } from "../commands/open-case.js";
import { place, printRows, type Row, rounded, stepCount } from "./wording.js";

export interface LimitingElement {
  readonly element: number;
  readonly text: string;
}

const MOST_LISTED = 5;
/** An element stands out if its step, or its height, is below this share of the others'. */
const OUTLIER = 0.5;

/** Those that allow the shortest first step, and then slivers that will do so once the water reaches them. */
export function limitingElements({ loaded, description }: OpenCase): LimitingElement[] {
  const { mesh, time } = loaded.problem;
  const { limiting, median = 0 } = description.step;
  const wet = limiting
    .filter(({ seconds }, n) => n === 0 || (n < MOST_LISTED && seconds < OUTLIER * median))
    .map(({ element, seconds }) => {
      const share = median > 1.05 * seconds ? `1/${rounded(median / seconds, 2)} of` : "the same as";
      const steps = stepCount(Math.ceil((time.end - (time.start ?? 0)) / seconds));
      const allows = `${rounded(seconds, 3)} s, ${share} the median element's; ${steps}`;
      return { element, text: `${whereAndSize(loaded, element)}: ${allows}` };
    });
  return mesh.dimension === 1 ? wet : [...wet, ...slivers(loaded, mesh, wet)];
}

function slivers(loaded: Case, mesh: TriangleMesh, wet: readonly LimitingElement[]): LimitingElement[] {
  const { narrowest, medianHeight } = meshQuality(mesh);
  const heightOf = (element: number): number => elementShape(mesh, element).height;
  const bound = OUTLIER * Math.min(medianHeight, ...wet.map(({ element }) => heightOf(element)));
  return narrowest
    .filter((element) => heightOf(element) < bound)
    .slice(0, MOST_LISTED)
    .map((element) => {
      const share = `1/${rounded(medianHeight / heightOf(element), 2)} as wide as the median element`;
      return { element, text: `${whereAndSize(loaded, element)}: dry or shallow now, but ${share}` };
    });
}

function whereAndSize({ problem: { mesh }, fromMesh }: Case, element: number): string {
  if (mesh.dimension === 1) {
    const [left, right] = mesh.vertices.subarray(element);
    return `${place({ x: (left + right) / 2 })}, ${rounded(right - left, 3)} m long`;
  }
  const { longestEdge, height } = elementShape(mesh, element);
  const centre = mapToElement(mesh, element, -1 / 3, -1 / 3);
  const [x, y] = fromMesh(centre.x, centre.y);
  const written = x === centre.x && y === centre.y ? "" : ` or ${place({ x, y })}`;
  return `${place(centre)}${written}, ${rounded(longestEdge, 3)} by ${rounded(height, 3)} m`;
}

/** The picture has the same numbers. */
export function printLimiting(elements: readonly LimitingElement[]): void {
  if (elements.length === 0) return;
  printRows(elements.map(({ text }, n): Row => [n === 0 ? "limiting" : "", `${n + 1}. ${text}`]));
}
