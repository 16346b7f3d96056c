import { expect, test } from "@jest/globals";
import fc from "fast-check";
import { decode } from "fast-png";
import { Canvas } from "../src/picture/canvas.js";
import { chooseDepthScale, waterColours } from "../src/picture/depth-scale.js";
import { placeGauges } from "../src/picture/gauges.js";
import { drawFloodMap } from "../src/picture/index.js";
import { shadeRelief } from "../src/picture/relief.js";
import { drawText, fitted, textWidth } from "../src/picture/text.js";
import { sampleView } from "../src/picture/view.js";
import { pointwise } from "./pointwise.js";

const STRIP = { x: [0, 10], y: [0, 1] } as const;
const flat = pointwise(() => ({ bed: 0, depth: 0 }));
const lightness = ([red, green, blue]: readonly number[]) => 0.2126 * red + 0.7152 * green + 0.0722 * blue;

/** The bounding box of the pixels that have a colour. */
function boxOf(png: Uint8Array, colour: readonly number[]) {
  const { width, height, data } = decode(png);
  const box = { left: Infinity, right: -1, top: Infinity, bottom: -1 };
  for (let y = 0; y < height; y++) {
    for (let x = 0, run = 0; x < width; x++) {
      run = colour.every((level, channel) => data[3 * (y * width + x) + channel] === level) ? run + 1 : 0;
      // Long runs only, to pass over the legend.
      if (run < 50) continue;
      box.left = Math.min(box.left, x - run + 1);
      box.right = Math.max(box.right, x);
      box.top = Math.min(box.top, y);
      box.bottom = y;
    }
  }
  return box;
}

test("the map is north up, true to scale, sampled once a pixel, and coloured as the legend says", () => {
  let calls = 0;
  const png = drawFloodMap({
    title: "Two squares",
    extent: { x: [382000, 382400], y: [6354000, 6354100] },
    sample: pointwise((x, y) => {
      calls++;
      const inSquare = (east: number, north: number) => Math.abs(x - east) < 20 && Math.abs(y - north) < 20;
      return { bed: 5, depth: inSquare(382050, 6354070) ? 4 : inSquare(382250, 6354030) ? 1 : 0 };
    }),
  });
  const [deep, shallow] = [1, 0.25].map((position) => boxOf(png, waterColours()(position)));
  expect(calls).toBe(1000 * 250);
  expect(deep.right - deep.left).toBe(deep.bottom - deep.top);
  expect([shallow.left - deep.left, shallow.top - deep.top]).toEqual([500, 100]);
});

test("only a map thinner than 10:1 is stretched, by the factor that it reports", () => {
  expect(sampleView(STRIP, flat)).toMatchObject({ width: 1000, height: 100, stretch: { x: 1, y: 1 } });
  expect(sampleView({ x: [0, 100], y: [0, 1] }, flat)).toMatchObject({
    height: 200,
    stretch: { x: 1, y: 20 },
  });
  expect(sampleView({ x: [0, 1], y: [0, 100] }, flat)).toMatchObject({
    width: 200,
    stretch: { x: 20, y: 1 },
  });
});

test("a hill is lit from the north-west, alike at any size", () => {
  const [tank, valley] = [
    [1, 0.01],
    [4000, 300],
  ].map(([size, height]) => {
    const hill = (x: number, y: number) => ({
      bed: height * Math.exp(-((x / size) ** 2) - (y / size) ** 2),
      depth: 0,
    });
    const { light } = shadeRelief(
      sampleView({ x: [-5 * size, 5 * size], y: [-size, size] }, pointwise(hill)),
    );
    return { northWest: light[50 * 1000 + 450], southEast: light[150 * 1000 + 550] };
  });
  expect(tank.northWest).toBeGreaterThan(0.1);
  expect(tank.southEast).toBeLessThan(-0.1);
  expect(valley.southEast).toBeCloseTo(tank.southEast, 5);
});

test("round-off on a flat bed is not shaded", () => {
  const { light } = shadeRelief(
    sampleView(
      STRIP,
      pointwise((x) => ({ bed: 3000 + 1e-12 * Math.sin(99 * x), depth: 0 })),
    ),
  );
  expect(light.every((value) => value === 0)).toBe(true);
});

test("deeper water is always darker", () => {
  const water = waterColours();
  for (let step = 0; step < 50; step++) {
    expect(lightness(water((step + 1) / 50))).toBeLessThan(lightness(water(step / 50)));
  }
});

test("the depth scale reaches the deepest water, with ticks that are apart and say their depth", () => {
  const depth = fc.double({ min: -9, max: 4, noNaN: true }).map((power) => 10 ** power);
  fc.assert(
    fc.property(fc.array(depth, { minLength: 1 }), (depths) => {
      const scale = chooseDepthScale(Float64Array.from(depths));
      if (!scale) throw new Error("There is water but no scale.");
      expect(scale.position(0.99 * Math.max(...depths))).toBeLessThan(1);
      scale.ticks.forEach(({ depth, label }, index) => {
        const metres = /mm/.test(label + scale.caption) ? 0.001 : 1;
        expect(Number(label.replace(/[≤ m]/g, "")) * metres).toBeCloseTo(depth, 12);
        if (index > 0)
          expect(scale.position(depth) - scale.position(scale.ticks[index - 1].depth)).toBeGreaterThan(0.1);
      });
    }),
    { numRuns: 500 },
  );
});

test("a rain film and a puddle differ in colour beside a deep pond", () => {
  const scale = chooseDepthScale(Float64Array.of(0.002, 0.002, 0.003, 0.003, 0.05, 4));
  expect((scale?.position(0.05) ?? 0) - (scale?.position(0.002) ?? 0)).toBeGreaterThan(0.3);
});

test("any text fits its room and inks nothing beyond it", () => {
  const style = { size: 14, colour: [0, 0, 0] } as const;
  const text = fc.oneof(fc.string({ unit: "binary", size: "medium" }), fc.string({ size: "large" }));
  fc.assert(
    fc.property(text, (name) => {
      const line = fitted(name, style, 100);
      expect(textWidth(line, style)).toBeLessThanOrEqual(100);
      expect(line).not.toMatch(/\p{Cc}/u);
      const canvas = new Canvas(140, 30);
      drawText(canvas, line, [10, 20], style);
      expect(decode(canvas.toPng()).data.some((level, at) => level < 255 && (at / 3) % 140 > 115)).toBe(
        false,
      );
    }),
  );
});

test("a shape takes as much ink as its area", () => {
  const canvas = new Canvas(20, 20);
  canvas.fillShape(
    [
      [
        [2.3, 2],
        [17.3, 2],
        [6.1, 14],
      ],
    ],
    [0, 0, 0],
  );
  const ink = [...decode(canvas.toPng()).data].reduce((sum, level) => sum + (255 - level) / 765, 0);
  expect(ink).toBeCloseTo(90, 1);
});

test("close gauges get labels that do not overlap, and unprintable names get numbers", () => {
  const gauges = ["a", "水位", "c", "d"].map((name, index) => ({ name, x: 5 + index / 100, y: 0.5 }));
  const markers = placeGauges(sampleView(STRIP, flat), [...gauges, { name: "away", x: 11, y: 0 }]);
  expect(markers.map(({ text }) => text)).toEqual(["a", "#2 水位", "c", "d"]);
  const boxes = markers.flatMap(({ label }) => label ?? []);
  expect(boxes).toHaveLength(4);
  const clashes = boxes.flatMap((a) =>
    boxes.filter(
      (b) => a !== b && a.left <= b.left && b.left < a.left + a.width && Math.abs(a.top - b.top) < a.height,
    ),
  );
  expect(clashes).toEqual([]);
});

test.each([
  ["all dry", () => ({ bed: 0, depth: 0 })],
  ["all outside", () => undefined],
  ["uniformly wet", () => ({ bed: -2, depth: 2 })],
  ["wet by round-off", () => ({ bed: 0, depth: 1e-300 })],
])("draws a map that is %s", (_, sample) => {
  expect(decode(drawFloodMap({ title: "", extent: STRIP, sample: pointwise(sample) })).width).toBeGreaterThan(
    1000,
  );
});

test("refuses an empty extent and samples that are not finite", () => {
  expect(() => drawFloodMap({ title: "", extent: { x: [0, 0], y: [0, 1] }, sample: flat })).toThrow(
    /increasing/,
  );
  expect(() =>
    drawFloodMap({ title: "", extent: STRIP, sample: pointwise(() => ({ bed: 0, depth: NaN })) }),
  ).toThrow(/NaN/);
});
