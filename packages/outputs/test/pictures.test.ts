import { expect, test } from "@jest/globals";
import { filmDepth } from "../src/pictures.js";

test("a film is a power of ten, a thousandth of the greatest depth or less, and 1 cm at most", () => {
  expect([0, 0.099, 0.1, 1, 9.9, 10, 4000].map(filmDepth)).toEqual([0, 1e-5, 1e-4, 1e-3, 1e-3, 0.01, 0.01]);
});
