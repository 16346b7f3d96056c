import { readAdcircSettings, readMesh } from "@shoal/io/meshes";
import type { Experiment } from "../../experiment.js";
import type { Point } from "../../figures.js";
import type { Lab } from "../../lab.js";
import { greatest, least, rootMeanSquare, sum } from "../../numbers.js";
import type { Run } from "../../run.js";
import { below, between } from "../../targets.js";
import { checkWater } from "../plane/water.js";

const [MESH, SETTINGS] = ["fort.14", "fort.15"].map((name) => `adcirc/shinnecock_inlet/${name}`);
const GAUGES = ["ocean", "inlet", "bay"];
const M2_PERIOD = 44_714;

export const shinnecock: Experiment = {
  name: "shinnecock",
  title: "Shinnecock Inlet",
  groups: [],
  about:
    "Five tidal constituents, given at each node of the open boundary, drive a bay through a narrow inlet. The mesh is in " +
    "longitude and latitude. The full set runs two days, and the quick set 15 minutes.",
  source:
    "ADCIRC's test suite, which has no observations. The level on the open boundary is set against the sum that fort.15 defines.",
  choices: ["The friction is quadratic at all depths, and there is no eddy viscosity or tidal potential."],
  data: [MESH, SETTINGS],
  async run(lab): Promise<void> {
    const run = await lab.run(
      "sites/shinnecock.yaml",
      lab.full ? {} : { "time.end": 900, "output.gauges.every": 30 },
    );
    checkWater(lab, "the tide", run);
    lab.check(
      "open boundary: RMS error of the level, over the RMS level",
      await boundaryError(lab, run),
      below(0.02),
    );
    const lastTide = run.gauges.filter(({ time }) => time >= run.summary.time - M2_PERIOD);
    const rows = GAUGES.map((name, n) => {
      const levels = lastTide.map(({ readings }) => readings[n].level);
      const speeds = lastTide.map(({ readings }) => Math.hypot(readings[n].u, readings[n].v));
      return [name, least(levels), greatest(levels), greatest(speeds)] as const;
    });
    lab.table({
      title: lab.full ? "The last tide" : "The first minutes",
      header: ["gauge", "lowest (m)", "highest (m)", "fastest (m/s)"],
      rows,
    });
    const [ocean, , bay] = rows.map(([, lowest, highest]) => highest - lowest);
    if (lab.full)
      lab.check("the bay's range over the ocean's, which the inlet must damp", bay / ocean, between(0.3, 1));
    lab.figure({
      kind: "lines",
      title: "Levels",
      x: { label: "time (h)" },
      y: { label: "level (m)" },
      curves: GAUGES.map((label, n) => ({
        label,
        points: run.gauges.map(({ time, readings }): Point => [time / 3600, readings[n].level]),
      })),
    });
  },
};

/** At the end, against ADCIRC's formula at the boundary's nodes. */
async function boundaryError(lab: Lab, { loaded, at, summary: { time } }: Run): Promise<number> {
  const file = readMesh(await lab.readData(MESH), MESH);
  const { constituents, ramp = 0 } = readAdcircSettings(await lab.readData(SETTINGS), SETTINGS, file);
  const { mesh, boundaries } = file.build();
  const [{ name, vertices }] = boundaries.filter(({ kind }) => kind === "level");
  const pairs = vertices.map((vertex, k) => {
    const waves = constituents.map(({ frequency, nodalFactor, equilibriumArgument, boundaries }) => {
      const { amplitude = [], phase = [] } = boundaries.get(name) ?? {};
      return (
        nodalFactor *
        amplitude[k] *
        Math.cos(frequency * time + (Math.PI * (equilibriumArgument - phase[k])) / 180)
      );
    });
    const computed = at(...loaded.toMesh(mesh.vertices[2 * vertex], mesh.vertices[2 * vertex + 1]))?.level;
    return [computed ?? Number.NaN, Math.tanh((2 * time) / ramp) * sum(waves)];
  });
  return (
    rootMeanSquare(pairs.map(([computed, given]) => computed - given)) /
    rootMeanSquare(pairs.map(([, given]) => given))
  );
}
