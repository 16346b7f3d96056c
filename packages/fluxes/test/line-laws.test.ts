import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { channel, channelFluxes, nozzle, nozzleFluxes } from "../src/index.js";
import { fluxLaws } from "../src/testing/index.js";

const runs = { numRuns: 1000 };
const always = ["compilation", "consistency", "conservation", "mirrorSymmetry"];
const conserving = ["entropyConservation", "entropyDissipation", "balanceAtRest"];
const dissipating = ["entropyDissipation", "balanceAtRest"];
const robust = [...dissipating, "positivity"];

const systems = [
  {
    name: "channel",
    fluxes: channelFluxes,
    variants: [channel(), channel({ gravity: 1 })],
    common: [...always, "datumInvariance"],
    obeyed: {
      entropyConservative: conserving,
      laxFriedrichs: dissipating,
      plainPenalty: ["positivity"],
      printedPenalty: dissipating,
      hydrostatic: robust,
      wetDry: robust,
    },
  },
  {
    name: "nozzle",
    fluxes: nozzleFluxes,
    variants: [nozzle(), nozzle({ gamma: 5 / 3 })],
    common: always,
    obeyed: {
      entropyConservative: conserving,
      laxFriedrichs: dissipating,
      plainPenalty: [],
      plainPenaltySummedSpeed: [],
      rusanov: robust,
    },
  },
];

describe.each(systems)("in a $name", ({ fluxes, variants, common, obeyed }) => {
  test.each(Object.keys(fluxes))("%s obeys its laws across jumps, and breaks the others", (name) => {
    for (const equations of variants) {
      const laws = Object.entries(fluxLaws(fluxes[name], { equations }));
      const held = laws.filter(([, law]) => !fc.check(law, { ...runs, endOnFailure: true }).failed);
      expect(held.map(([law]) => law).sort()).toEqual([...common, ...obeyed[name]].sort());
    }
  });
});

test.each(["hydrostatic", "wetDry"])("%s obeys its laws on dry ground", (name) => {
  const laws = fluxLaws(channelFluxes[name], { equations: channel(), dry: true });
  for (const law of [...always, "datumInvariance", ...robust]) fc.assert(laws[law], runs);
});

describe("the plain penalty", () => {
  const verdict = (flux, equations, continuous, law) =>
    fc.check(fluxLaws(flux, { equations, continuous })[law], { numRuns: 5000 }).errorInstance?.message;

  test.each([
    ["width", channelFluxes.plainPenalty, channel(), ["bed"]],
    ["bed", channelFluxes.plainPenalty, channel(), ["width"]],
    ["area", nozzleFluxes.plainPenalty, nozzle(), []],
  ])("produces entropy and disturbs rest at a jump in %s alone", (_, flux, equations, continuous) => {
    expect(verdict(flux, equations, continuous, "entropyDissipation")).toContain("Entropy is produced");
    expect(verdict(flux, equations, continuous, "balanceAtRest")).toContain("set in motion");
  });

  test.each([
    [channelFluxes.plainPenalty, channel(), ["width", "bed"]],
    [nozzleFluxes.plainPenalty, nozzle(), ["area"]],
    [nozzleFluxes.plainPenaltySummedSpeed, nozzle(), ["area"]],
  ])("does neither where nothing jumps (%#)", (flux, equations, continuous) => {
    for (const law of dissipating) expect(verdict(flux, equations, continuous, law)).toBeUndefined();
  });

  test.each(["wetDry", "hydrostatic", "laxFriedrichs"])("is put right by %s at a jump in width", (name) => {
    expect(verdict(channelFluxes[name], channel(), ["bed"], "entropyDissipation")).toBeUndefined();
  });
});

describe("a wrong flux fails with a small counterexample", () => {
  const changed = (flux, equations) => (change) => [
    (L, R, n) => {
      const sound = flux(L, R, n, equations);
      return { ...sound, ...change(sound, L, R, n) };
    },
    equations,
  ];
  const water = changed(channelFluxes.entropyConservative, channel());
  const gas = changed(nozzleFluxes.entropyConservative, nozzle());
  const robustGas = changed(nozzleFluxes.rusanov, nozzle());
  const symmetricForce = (L, R, n) => (((L.a + R.a) / 2) * (R.p - L.p) * n.x) / 2;

  test.each([
    ["consistency", "inChannelJumpForm", ...water((f, L, _, n) => ({ hu: f.hu + L.a * L.h ** 2 * n.x }))],
    ["consistency", "inNozzleJumpForm", ...gas((f, L, _, n) => ({ rhou: f.rhou + L.a * L.p * n.x }))],
    ["consistency", "but has no E", ...gas(() => ({ E: undefined }))],
    [
      "conservation",
      "Mass is not",
      ...water((_, L, R, n) => ({ h: (L.a * (L.h * L.u + R.h * R.u) * n.x) / 2 })),
    ],
    ["conservation", "Energy is not", ...gas((f, L, R, n) => ({ E: f.E + (L.a - R.a) * n.x }))],
    ["conservation", "Momentum is not", ...gas((f, L) => ({ rhou: f.rho * L.u }))],
    [
      "entropyConservation",
      "Entropy changes",
      ...gas((f, L, R, n) => ({ rhou: (f.rho * (L.u + R.u)) / 2 + symmetricForce(L, R, n) })),
    ],
    ["entropyDissipation", "Entropy is produced", channelFluxes.plainPenalty, channel()],
    ["entropyDissipation", "Entropy is produced", nozzleFluxes.plainPenalty, nozzle()],
    ["mirrorSymmetry", "Not mirror", ...water((f, L, R, n) => ({ h: f.h - (R.h - L.h) * n.x }))],
    ["mirrorSymmetry", "With n doubled", ...gas((f, L, R) => ({ rho: f.rho - (R.rho - L.rho) }))],
    ["datumInvariance", "datum", ...water((f, L, R) => ({ h: f.h + R.a * R.b - L.a * L.b }))],
    ["balanceAtRest", "gas at rest is set in motion", nozzleFluxes.plainPenalty, nozzle()],
    ["positivity", "depth may go negative", channelFluxes.laxFriedrichs, channel()],
    ["positivity", "pressure may go negative", ...robustGas((f, L, R) => ({ E: f.E + 9 * (L.p - R.p) }))],
  ])("%s: %s", (law, verdict, flux, equations) => {
    const { errorInstance, counterexample } = fc.check(fluxLaws(flux, { equations })[law], runs);
    expect(errorInstance.message).toContain(verdict);
    expect(errorInstance.message).toMatch(/\n {2}left: .*a = .*\n {2}right: .*\n {2}n = /);
    const { left, right } = counterexample[0];
    const unusual = [left, right]
      .flatMap(Object.entries)
      .filter(([name, value]) => value !== ("ub".includes(name) ? 0 : 1));
    expect(unusual.length).toBeLessThanOrEqual(4);
  });
});

test.each([
  [{ equations: nozzle(), continuous: ["width"] }, "hold area continuous, not width"],
  [{ equations: nozzle(), dry: true }, "no dry states"],
  [{ equations: nozzle }, "must come from"],
  [{ equations: nozzle(), tolerance: Infinity }, "tolerance"],
])("an option that does not fit is refused (%#)", (options, message) => {
  expect(() => fluxLaws(nozzleFluxes.rusanov, options)).toThrow(message);
});
