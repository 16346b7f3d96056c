import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import {
  channel,
  channelFluxes,
  inChannelJumpForm,
  inNozzleJumpForm,
  normal,
  nozzle,
  nozzleFluxes,
} from "../src/index.js";
import { fluxLaws } from "../src/testing/index.js";
import { samplesOf } from "./samples.js";

const [g, gamma] = [9.81, 1.4];
const [water, gas] = [channel(), nozzle()];
const dot = (a, b) => Object.keys(a).reduce((sum, part) => sum + a[part] * b[part], 0);
const logMean = (a, b) => (a === b ? a : (a - b) / Math.log1p((a - b) / b));
const averages = (L, R) => ({ mean: (f) => (f(L) + f(R)) / 2, jump: (f) => f(R) - f(L) });
const speed = (L, R) => Math.max(Math.abs(L.u) + L.c, Math.abs(R.u) + R.c);

function equation6(L, R) {
  const { mean } = averages(L, R);
  const h = mean((s) => s.a * s.h * s.u);
  return { h, hu: h * mean((s) => s.u) + (g / 2) * L.a * L.h * (R.h + R.b) };
}

function equation7(L, R) {
  const { mean } = averages(L, R);
  const rho = logMean(L.rho, R.rho) * mean((s) => s.a * s.u);
  const internal = 1 / (gamma - 1) / logMean(L.rho / L.p, R.rho / R.p);
  return {
    rho,
    rhou: rho * mean((s) => s.u) + L.a * mean((s) => s.p),
    E: rho * ((L.u * R.u) / 2 + internal) + (L.p * R.a * R.u + R.p * L.a * L.u) / 2,
  };
}

const equation22 = (conserving) => (L, R, n, equations) => {
  const { jump } = averages(L, R);
  const penalty = (part) => (speed(L, R) / 2) * jump((s) => s.a * equations.conserved(s)[part]) * n;
  return Object.fromEntries(Object.entries(conserving(L, R)).map(([part, f]) => [part, f - penalty(part)]));
};

function hydrostatic(L, R, n) {
  const cut = (s) => ({ h: Math.max(0, Math.min(s.h, s.h + s.b - Math.max(L.b, R.b))), u: s.u });
  const { mean, jump } = averages(cut(L), cut(R));
  const [a, diffusion, q] = [Math.min(L.a, R.a), (speed(L, R) / 2) * n, (s) => s.h * s.u];
  return {
    h: a * (mean(q) - diffusion * jump((s) => s.h)),
    hu: a * (mean(q) * mean((s) => s.u) - diffusion * jump(q) + (g / 2) * cut(L).h * jump((s) => s.h)),
  };
}

describe("the formulas are the published ones", () => {
  test.each([
    ["(6)", water, channelFluxes.entropyConservative, inChannelJumpForm(equation6)],
    ["(7)", gas, nozzleFluxes.entropyConservative, inNozzleJumpForm(equation7)],
    ["(6) with (22)", water, channelFluxes.plainPenalty, inChannelJumpForm(equation22(equation6))],
    ["(7) with (22)", gas, nozzleFluxes.plainPenalty, inNozzleJumpForm(equation22(equation7))],
    ["hydrostatic depths", water, channelFluxes.hydrostatic, inChannelJumpForm(hydrostatic)],
  ])("%s", (_, equations, ours, published) => {
    fc.assert(
      fc.property(samplesOf(equations), ({ left, right, n }) => {
        const states = [left, right].map(equations.state);
        const [found, expected] = [ours, published].map((f) => f(...states, normal(...n), equations));
        const size = Math.hypot(...Object.values(expected), ...states.map(equations.ownForce), left.a);
        for (const part in expected) expect((found[part] - expected[part]) / size).toBeCloseTo(0, 10);
      }),
    );
  });

  test.each([
    ["(6)", water, equation6, inChannelJumpForm, (s) => (g / 2) * s.a * s.h * (s.h + s.b) * s.u],
    ["(7)", gas, equation7, inNozzleJumpForm, (s) => s.a * s.rho * s.u],
  ])(
    "in jump form, %s with any penalty makes the entropy that (4) gives with ψ",
    (_, equations, f, wrap, psi) => {
      fc.assert(fluxLaws(wrap(f), { equations }).entropyConservation);
      const flux = equation22(f);
      fc.assert(
        fc.property(samplesOf(equations), ({ left, right }) => {
          const [L, R] = [left, right].map(equations.state);
          const [vL, vR] = [L, R].map(equations.entropyVariables);
          const terms = [
            dot(vL, flux(L, R, 1, equations)),
            -dot(vR, flux(R, L, -1, equations)),
            -psi(L),
            psi(R),
          ];
          const removed =
            dot(vL, wrap(flux)(L, R, normal(1), equations)) +
            dot(vR, wrap(flux)(R, L, normal(-1), equations));
          expect((terms.reduce((a, b) => a + b) - removed) / Math.hypot(1, ...terms)).toBeCloseTo(0, 9);
        }),
      );
    },
  );

  test("the jump form does not hide a wrong pressure", () => {
    const doubled = (L, R) => {
      const { h, hu } = equation6(L, R);
      return { h, hu: hu + (g / 2) * L.a * L.h * (R.h + R.b) };
    };
    const laws = fluxLaws(inChannelJumpForm(doubled), { equations: water });
    expect([laws.conservation, laws.entropyConservation].map((law) => fc.check(law).failed)).toEqual([
      true,
      true,
    ]);
  });
});

// The rates are from an independent prototype.
test.each([
  ["width", channelFluxes, channel({ gravity: 1 }), { h: 1, a: 2 }, { h: 1.5 }, 0.153093, -0.22964],
  ["bed", channelFluxes, channel({ gravity: 1 }), { h: 1 }, { h: 0.75, b: 0.5 }, 0.03125, -0.03125],
  ["area", nozzleFluxes, gas, { rho: 1, p: 1, a: 2 }, { rho: 1.5, p: 1.5 }, 0.119938, -0.179907],
])(
  "entropy made at a jump in %s, by the plain and the corrected penalty",
  (_, fluxes, equations, ...rest) => {
    const [left, right, plain, corrected] = rest;
    const [L, R] = [left, right].map(equations.state);
    const removed = (flux, own, other, n) =>
      dot(equations.entropyVariables(own), flux(own, other, normal(n), equations));
    const produced = (flux) => -removed(flux, L, R, 1) - removed(flux, R, L, -1);
    expect(produced(fluxes.plainPenalty)).toBeCloseTo(plain, 6);
    expect(produced(fluxes.laxFriedrichs)).toBeCloseTo(corrected, 6);
  },
);

describe.each([
  {
    equations: water,
    stateOf: ({ h, hu }, { a, b }) => water.state({ h: h / a, u: hu / h, a, b }),
    // The push of banks and bed that paper 3 (1) keeps outside the flux, for a change in the ground.
    push: (s, change) => ({ h: 0, hu: (g / 2) * s.h ** 2 * change.a - g * s.a * s.h * change.b }),
  },
  {
    equations: gas,
    stateOf: ({ rho, rhou, E }, { a }) =>
      gas.state({ rho: rho / a, u: rhou / rho, p: gas.pressure({ rho, rhou, E }) / a, a }),
    push: (s, change) => ({ rho: 0, rhou: s.p * change.a, E: 0 }),
  },
])("the entropy of a $equations.kind", ({ equations, stateOf, push }) => {
  const between = (min, max) => fc.integer({ min: 10 * min, max: 10 * max }).map((n) => n / 10);
  const [size, signed] = [between(0.5, 3), between(-2, 2)];
  const sides = fc.record({ h: size, rho: size, p: size, a: size, u: signed, b: signed });
  const parts = Object.keys(equations.conserved(equations.state({ h: 1, rho: 1, p: 1 })));
  const byPart = (value) => Object.fromEntries(parts.map((part) => [part, value(part)]));

  /** The derivative by one of the evolved quantities aq, the section or the bed. */
  function slope(side, by, f) {
    const q = equations.conserved(equations.state(side));
    const values = { ...byPart((part) => side.a * q[part]), a: side.a, b: side.b };
    const at = (step) => {
      const moved = { ...values, [by]: values[by] + step };
      return f(stateOf(moved, moved));
    };
    return (at(1e-6) - at(-1e-6)) / 2e-6;
  }

  test("has the entropy variables for its gradient", () => {
    fc.assert(
      fc.property(sides, fc.constantFrom(...parts), (side, part) => {
        const variables = equations.entropyVariables(equations.state(side));
        expect(slope(side, part, equations.entropy)).toBeCloseTo(variables[part], 5);
      }),
    );
  });

  test("has a compatible flux, where the ground varies too", () => {
    fc.assert(
      fc.property(sides, fc.constantFrom(...parts, "a", "b"), (side, by) => {
        const [state, n] = [equations.state(side), normal(1)];
        const pushed = push(state, { a: Number(by === "a"), b: Number(by === "b") });
        const lost = byPart((part) => slope(side, by, (s) => equations.flux(s, n)[part]) - pushed[part]);
        const carried = slope(side, by, (s) => equations.entropyFlux(s, n));
        expect(dot(equations.entropyVariables(state), lost)).toBeCloseTo(carried, 4);
      }),
      { numRuns: 300 },
    );
  });
});
