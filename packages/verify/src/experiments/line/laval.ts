import type { NodalState } from "@shoal/dg";
import type { Experiment } from "../../experiment.js";
import { paired } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest } from "../../numbers.js";
import { below, near, within } from "../../targets.js";
import { average, fallThrough, totalVariation } from "./measures.js";
import { along, exactCurve } from "./plots.js";
import { lavalFlow, type NozzleFlow } from "./steady-flows.js";

const SHOCK = 7;

const asInPaper = (flux: string, end: number): Record<string, string | number> => ({
  "scheme.limiter": "none",
  "scheme.surfaceFlux": flux,
  "time.integrator": "rk4",
  "time.end": end,
});

function drawFlow(
  lab: Lab,
  scheme: string,
  { x, mach, pressure }: NodalState<"nozzle">,
  exact: NozzleFlow,
): void {
  const inKilopascals = [
    {
      label: scheme,
      points: paired(
        x,
        pressure.map((value) => value / 1e3),
      ),
    },
    exactCurve(x, (at) => exact.pressure(at) / 1e3),
  ];
  lab.figure(
    along(`Mach number, ${scheme}`, "Mach number", [
      { label: scheme, points: paired(x, mach) },
      exactCurve(x, exact.mach),
    ]),
  );
  lab.figure(along(`Pressure, ${scheme}`, "pressure (kPa)", inKilopascals));
}

const SOURCE = "The exact steady flow. The tolerances are from an independent prototype.";

export const lavalSubsonic: Experiment = {
  name: "laval-subsonic",
  title: "Laval nozzle, subsonic",
  groups: ["paper-3"],
  about: "Air settles to a smooth, steady flow on 16 elements of degree 3 (paper 3, figure 4).",
  source: SOURCE,
  async run(lab): Promise<void> {
    const exact = lavalFlow(0.8);
    const end = lab.full ? 5 : 3;
    const schemes = { "no limiter": asInPaper("plain-penalty", end), "default scheme": { "time.end": end } };
    for (const [scheme, variant] of Object.entries(schemes)) {
      const { state } = await lab.run<"nozzle">("line/laval-subsonic.yaml", variant);
      const machErrors = state.x.map((x, node) => Math.abs(state.mach[node] - exact.mach(x)));
      const pressureErrors = state.x.map((x, node) => Math.abs(state.pressure[node] / exact.pressure(x) - 1));
      lab.check(`${scheme}: greatest error in the Mach number`, greatest(machErrors), below(3e-5));
      lab.check(`${scheme}: greatest relative error in the pressure`, greatest(pressureErrors), below(3e-5));
      if (scheme === "no limiter") drawFlow(lab, scheme, state, exact);
    }
  },
};

export const lavalTransonic: Experiment = {
  name: "laval-transonic",
  title: "Laval nozzle, with a shock",
  groups: ["paper-3"],
  about:
    "Air turns sonic in the throat and meets a shock at x = 7, on 64 elements of degree 3 (paper 3, figure 5). " +
    "The paper's scheme oscillates, and the default must not.",
  source: SOURCE,
  choices: ["The inlet's density is that of the exact flow, with 300 K as the total temperature."],
  async run(lab): Promise<void> {
    const exact = lavalFlow(1, SHOCK);
    const schemes = {
      "no limiter": asInPaper("plain-penalty-summed-speed", lab.full ? 5 : 1.2),
      "default scheme": {},
    };
    for (const [scheme, variant] of Object.entries(schemes)) {
      const { state } = await lab.run<"nozzle">("line/laval-transonic.yaml", variant);
      const { x, area, density, u, mach } = state;
      const errors = x.map((at, node) => Math.abs(mach[node] - exact.mach(at)));
      lab.check(`${scheme}: place of the shock (m)`, fallThrough(paired(x, mach), 1), near(SHOCK, 0.16));
      const massFlow = average(state, (node) => area[node] * density[node] * u[node]);
      lab.check(`${scheme}: mean mass flow (kg/s)`, massFlow, within(exact.massFlow, 0.002));
      lab.check(
        `${scheme}: mean error in the Mach number`,
        average(state, (node) => errors[node]),
        below(1.2e-2),
      );
      const away = greatest(errors.filter((_, node) => Math.abs(x[node] - SHOCK) > 0.5));
      const isLimited = scheme === "default scheme";
      lab.report(
        `${scheme}: greatest error in it beyond 0.5 m from the shock`,
        away,
        `prototype ${isLimited ? "4.6e-3" : "4.7e-2"}`,
      );
      const variation = [`${scheme}: total variation of the Mach number`, totalVariation(mach)] as const;
      if (isLimited) {
        lab.check(...variation, below(2));
        lab.check(`${scheme}: peak Mach number`, greatest(mach), below(1.335));
      } else lab.report(...variation, "prototype 4.67, exact 1.977");
      drawFlow(lab, scheme, state, exact);
    }
  },
};
