import { expect, test } from "@jest/globals";
import { meshExtent, rectangleMesh } from "@shoal/mesh";
import { decode } from "fast-png";
import { drawSitePlan } from "../src/picture/index.js";
import { pointwise } from "./pointwise.js";

test("each part of a plan is drawn where it lies", () => {
  const mesh = rectangleMesh({ x: [0, 100], y: [0, 20], cells: [10, 2] });
  const { width, data, text } = decode(
    drawSitePlan({
      title: "Reach",
      extent: meshExtent(mesh),
      sample: pointwise(() => ({ bed: 0, depth: 0 })),
      mesh,
      conditions: mesh.boundaryNames.map((name) => ({ left: "discharge", right: "open" })[name] ?? "wall"),
      sections: [
        {
          name: "weir",
          line: [
            [70, 0],
            [70, 20],
          ],
        },
      ],
      inflows: [{ name: "creek", x: 30, y: 15 }],
      software: "test",
    }),
  );
  /** The highest pixel of a colour, which is on the map, since the key is below it. */
  const first = (...colour) => {
    const at = data.findIndex((_, n) => n % 3 === 0 && colour.every((level, k) => data[n + k] === level)) / 3;
    return [at % width, Math.floor(at / width)];
  };
  const [left, top] = first(0, 158, 115);
  const offsets = [first(230, 159, 0), first(120, 40, 170), first(0, 110, 40)].map(([x, y]) => [
    x - left,
    y - top,
  ]);
  expect(offsets.map((offset) => offset.map((pixels) => Math.round(pixels / 10) + 0))).toEqual([
    [100, 0],
    [70, 0],
    [30, 5],
  ]);
  expect(text).toEqual({ Software: "test" });
});
