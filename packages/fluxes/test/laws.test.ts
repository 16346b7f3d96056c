import { describe, expect, test } from "@jest/globals";
import { mapReals, math } from "@shoal/kernel";
import fc from "fast-check";
import {
  entropyConservativeFlux,
  hydrostaticFlux,
  inJumpForm,
  laxFriedrichsFlux,
  normal,
  shallowWater,
  waveSpeed,
  wetDryFlux,
} from "../src/index.js";
import { fluxLaws } from "../src/testing/index.js";
import { samplesOf } from "./samples.js";

const common = [
  "compilation",
  "consistency",
  "conservation",
  "rotationInvariance",
  "datumInvariance",
  "balanceAtRest",
];

describe.each([
  ["entropy-conservative", entropyConservativeFlux, false, ["entropyConservation"]],
  ["Lax-Friedrichs", laxFriedrichsFlux, false, ["entropyDissipation"]],
  ["hydrostatic", hydrostaticFlux, true, ["entropyDissipation", "positivity"]],
  ["wet/dry", wetDryFlux, true, ["entropyDissipation", "positivity"]],
])("the %s flux", (_, flux, dry, own) => {
  test.each([...common, ...own])("obeys %s", (law) => {
    for (const gravity of [9.81, 1]) {
      fc.assert(fluxLaws(flux, { dry, equations: shallowWater({ gravity }) })[law], { numRuns: 1000 });
    }
  });
});

const central = (L, R, n, equations) =>
  mapReals(equations.flux(L, n), (value, part) => math`(${value} + ${equations.flux(R, n)[part]}) / 2`);
const conserved = ({ h, u, v }) => ({ h, hu: h * u, hv: h * v });
const rusanov = (L, R, n, equations) =>
  mapReals(
    central(L, R, n, equations),
    (value, part) => value - (waveSpeed(L, R, n) / 2) * (conserved(R)[part] - conserved(L)[part]),
  );
const changed = (change) => (L, R, n, equations) => {
  const flux = entropyConservativeFlux(L, R, n, equations);
  return { ...flux, ...change(flux, L, R, n) };
};

describe("a wrong flux fails with a small counterexample", () => {
  test.each([
    ["compilation", changed((f, L, R) => ({ h: math`${L.h} > ${R.h}` ? f.h : 0 })), "in a kernel"],
    ["compilation", changed((f, L, R) => ({ h: L.h === R.h ? 0 : f.h })), "in a kernel"],
    ["compilation", inJumpForm(rusanov), "Write the formula with math"],
    ["consistency", central, "inJumpForm"],
    [
      "conservation",
      changed((f, L, R, n) => ({ h: f.h + (L.h - R.h) * L.h * n.length })),
      "Mass is not conserved",
    ],
    ["conservation", changed((f, L) => ({ hu: f.h * L.u })), "Momentum is not conserved"],
    ["entropyConservation", inJumpForm(central), "Entropy changes"],
    ["entropyDissipation", inJumpForm(rusanov), "Entropy is produced"],
    [
      "rotationInvariance",
      changed((f, L, R, n) => ({ h: f.h - (R.h - L.h) * n.x })),
      "Not rotation invariant",
    ],
    ["rotationInvariance", changed((f, L, R) => ({ h: f.h - (R.h - L.h) })), "With n doubled"],
    ["datumInvariance", changed((f, L, R) => ({ h: f.h + R.b ** 2 - L.b ** 2 })), "datum"],
    ["balanceAtRest", inJumpForm(rusanov), "set in motion"],
    ["positivity", entropyConservativeFlux, "negative"],
    ["consistency", changed(() => ({ hv: Number.NaN })), "NaN"],
  ])("%s (%#)", (law, flux, verdict) => {
    const { failed, errorInstance, counterexample } = fc.check(fluxLaws(flux)[law]);
    expect(failed).toBe(true);
    expect(errorInstance.message).toContain(verdict);
    const { left, right } = counterexample[0];
    const unusual = [left, right]
      .flatMap(({ h, u, v, b }) => [h - 1, u, v, b])
      .filter((value) => value !== 0);
    expect(unusual.length).toBeLessThanOrEqual(4);
  });

  test("a flux for wet ground fails against a dry bank", () => {
    expect(fc.check(fluxLaws(laxFriedrichsFlux, { dry: true }).balanceAtRest).failed).toBe(true);
  });
});

test.each([
  [() => shallowWater({ g: 1 }), 'no option "g". It takes { gravity }'],
  [() => shallowWater(1), "as an object"],
  [() => shallowWater({ gravity: Number.NaN }), "not NaN"],
  [() => fluxLaws(wetDryFlux, { wet: true }), 'no option "wet"'],
  [() => fluxLaws("wet-dry"), "takes a flux"],
])("a mistaken argument is refused (%#)", (mistake, message) => expect(mistake).toThrow(message));

describe("the formulas are the published ones", () => {
  const equations = shallowWater();
  const agree = (flux, textbook, flat) =>
    fc.assert(
      fc.property(samplesOf(equations), ({ left, right, n }) => {
        const states = [left, flat ? { ...right, b: left.b } : right].map(equations.state);
        const [found, expected] = [flux, inJumpForm(textbook)].map((f) =>
          f(...states, normal(...n), equations),
        );
        const scale = 1e3 * (1 + left.h + right.h) ** 2;
        for (const part of ["h", "hu", "hv"])
          expect((found[part] - expected[part]) / scale).toBeCloseTo(0, 14);
      }),
    );

  test("paper 1 (2.36) and (2.37)", () => {
    agree(entropyConservativeFlux, (L, R, n) => {
      const mean = (f) => (f(L) + f(R)) / 2;
      const mass = mean((s) => s.h * s.u) * n.x + mean((s) => s.h * s.v) * n.y;
      const p = 9.81 * mean((s) => s.h) ** 2 - (9.81 / 2) * mean((s) => s.h ** 2);
      return { h: mass, hu: mass * mean((s) => s.u) + p * n.x, hv: mass * mean((s) => s.v) + p * n.y };
    });
  });

  test("on a flat bed the wet/dry flux is Rusanov's, with the pressure ½ g h_L h_R", () => {
    const textbook = (L, R, n) => {
      const { h, hu, hv } = rusanov(L, R, n, equations);
      const change = (-9.81 / 4) * (R.h - L.h) ** 2;
      return { h, hu: hu + change * n.x, hv: hv + change * n.y };
    };
    agree(wetDryFlux, textbook, true);
  });

  test("the entropy variables are the entropy's gradient, and its flux is compatible: paper 1 (2.24)", () => {
    fc.assert(
      fc.property(samplesOf(equations), fc.constantFrom("h", "hu", "hv"), ({ left, n }, part) => {
        const step = 1e-5 * left.h;
        const moved = (by) => {
          const { h, hu, hv } = { ...conserved(left), [part]: conserved(left)[part] + by };
          return equations.state({ h, u: hu / h, v: hv / h, b: left.b });
        };
        const slope = (f) => (f(moved(step)) - f(moved(-step))) / (2 * step);
        const variables = equations.entropyVariables(moved(0));
        const scale = 1e3 * (1 + left.h);
        expect((slope(equations.entropy) - variables[part]) / scale).toBeCloseTo(0, 7);
        const carried = ["h", "hu", "hv"].map(
          (k) => variables[k] * slope((s) => equations.flux(s, normal(...n))[k]),
        );
        const expected = slope((s) => equations.entropyFlux(s, normal(...n)));
        expect((carried[0] + carried[1] + carried[2] - expected) / scale).toBeCloseTo(0, 6);
      }),
    );
  });
});
