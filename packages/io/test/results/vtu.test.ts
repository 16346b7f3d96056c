import { expect, test } from "@jest/globals";
import { resumePvd } from "../../src/internal/results/index.js";
import { createPvd, memoryFile, writeVtu } from "../../src/results/index.js";
import {
  AWKWARD,
  AWKWARD_READ,
  bytesFrom,
  failing,
  halves,
  layoutOf,
  ORIGIN,
  python,
  saved,
  whole,
  withReader,
} from "./support.js";

const pathAt = (time) => `a & "b"/<水>\t&amp;${time}.vtu`;
const indexOf = (times) =>
  bytesFrom(async (sink) => {
    const index = await createPvd(sink);
    for (const time of times) await index.append(time, pathAt(time));
  });

withReader("vtk")("VTK", () => {
  test.each([1, 2])(
    "interpolates polynomials of degree 1 to 8 exactly in %d dimensions",
    async (dimension) => {
      const degrees = [1, 2, 3, 4, 5, 6, 7, 8];
      const field = (degree) => (east, north, element) =>
        (0.3 * east - 0.7 * north + 0.6) ** degree + element;
      const paths = degrees.map(async (degree) => {
        const sample = layoutOf(dimension, degree, { precision: "f64" });
        const { layout, at, valuesAt } = sample;
        const values = { ...valuesAt(0.1), depth: at(field(degree)) };
        return saved(
          `${degree}.vtu`,
          await bytesFrom((sink) => writeVtu(sink, layout, 0.1, halves(sample, values))),
        );
      });
      const grids = python("read-vtu.py", ...(await Promise.all(paths)));
      // Where the reference point (0.13, 0.29) lies in each element. Nodes in a wrong order would move it.
      const places =
        dimension === 1
          ? [
              [0.13, 0],
              [1.39, 0],
            ]
          : [
              [0.52, 0.58],
              [3.48, 1.42],
            ];
      for (const degree of degrees) {
        const { time, units, cells } = grids[degree - 1];
        expect([time, units]).toEqual([0.1, { depth: "m", bed: "m", velocity: "m s-1" }]);
        const near = (numbers, digits) => numbers.map((number) => expect.closeTo(number, digits));
        expect(cells).toEqual(
          places.map(([east, north], element) => ({
            type: dimension === 1 ? "vtkLagrangeCurve" : "vtkLagrangeTriangle",
            point: near([ORIGIN[0] + east, dimension === 1 ? 0 : ORIGIN[1] + north, 0], 6),
            values: {
              depth: near([field(degree)(east, north, element)], 10),
              bed: near([-east], 10),
              velocity: near([2 * east, north - 0.1, 0], 10),
            },
          })),
        );
      }
    },
  );

  test("reads names as text, and values in f32", async () => {
    const name = `${AWKWARD}<AppendedData>_`;
    const sample = layoutOf(1, 1, { quantities: [{ name, unit: AWKWARD }] });
    const bytes = await bytesFrom((sink) =>
      writeVtu(sink, sample.layout, 0, whole(sample, { [name]: [0.1, 0.1, 0, 0] })),
    );
    const [{ units, cells }] = python("read-vtu.py", saved("text.vtu", bytes));
    expect(units).toEqual({ [`${AWKWARD_READ}<AppendedData>_`]: AWKWARD_READ });
    expect(Object.values(cells[0].values)).toEqual([[expect.closeTo(Math.fround(0.1), 14)]]);
  });

  test("an index is valid XML after each snapshot, and wherever the disk fills", async () => {
    const times = [0, 1e-7, 2.5];
    const stages = await Promise.all([0, 1, 2, 3].map((count) => indexOf(times.slice(0, count))));
    for (let budget = 0; budget < stages[3].length - stages[2].length; budget++) {
      const file = memoryFile(stages[2]);
      const { index } = await resumePvd(failing(file, budget, true), "a.pvd", 9);
      await expect(index.append(2.5, pathAt(2.5))).rejects.toThrow("cut");
      stages.push(file.bytes());
    }
    const found = python("read-pvd.py", ...stages.map((bytes, at) => saved(`${at}.pvd`, bytes)));
    const entries = times.map((time) => [time, pathAt(time)]);
    expect(found).toEqual(stages.map((_, at) => entries.slice(0, at <= 3 ? at : 2)));
  });
});

test("a resumed index keeps the snapshots up to a time, and names the others", async () => {
  const file = memoryFile(await indexOf([0, 1, 2, 3]));
  const { index, dropped } = await resumePvd(file, "a.pvd", 1);
  expect([index.count, index.lastTime, dropped]).toEqual([2, 1, [pathAt(2), pathAt(3)]]);
  await expect(index.append(1, "b.vtu")).rejects.toThrow("cannot follow");
  await expect(index.append(2, "b\0.vtu")).rejects.toThrow("control character");
  await index.append(1.5, pathAt(1.5));
  expect(file.bytes()).toEqual(await indexOf([0, 1, 1.5]));
});

test("resuming mends an index that was cut at any byte of an append", async () => {
  const [before, after] = [await indexOf([0]), await indexOf([0, 1])];
  for (let budget = 0; budget < 2 * after.length; budget++) {
    const file = memoryFile(before);
    const sink = failing(file, Infinity);
    const { index } = await resumePvd(sink, "a.pvd", 0);
    sink.budget = budget;
    await index.append(1, pathAt(1)).catch(() => {});
    await resumePvd(file, "a.pvd", 0);
    expect(file.bytes()).toEqual(before);
  }
});

test("a foreign or edited index is refused and left alone", async () => {
  const edited = new TextDecoder().decode(await indexOf([0, 1])).replaceAll("<DataSet", " <DataSet");
  for (const bytes of ["", "<VTKFile/>", edited].map((text) => new TextEncoder().encode(text))) {
    const file = memoryFile(bytes);
    await expect(resumePvd(file, "a.pvd", 9)).rejects.toThrow("a.pvd: it is damaged, or");
    expect([...file.bytes()]).toEqual([...bytes]);
  }
});
