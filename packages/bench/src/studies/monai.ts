import { type Figure, type Run, monai as tank, type Variant } from "@shoal/verify/internal";
import { curvesOf, tableOf } from "../exhibits.js";
import type { Peer } from "../peers.js";
import { comparisonOf, type Entry, lasting, peerCurves, quickest } from "../race.js";
import type { Study } from "../study.js";
import { LOOP_TIME, TimedCases } from "./cases.js";

/** Equal cells by their count along x, or the size of triangles in the open and in the gully, in metres. */
type Mesh = number | readonly [open: number, gully: number];

interface Ladder {
  readonly degree: number;
  readonly meshes: readonly Mesh[];
}

type Result = Pick<Peer, "error" | "runup" | "seconds">;

const [LENGTH, WIDTH] = [5.488, 3.402];
const GAUGES = [5, 7, 9];
/** In mm. */
const WORST_GAUGE = 5;

const BY_CHANCE =
  "A coarse mesh can meet the runup by chance. So a run is set against a peer only if the finer meshes of its kind, as far as they were run, do as well.";

const isGood = ({ error, runup = 0 }: Result): boolean =>
  error < WORST_GAUGE && runup >= tank.RUNUPS[0] && runup <= tank.RUNUPS[1];

const box = ([west, east]: readonly number[], [south, north]: readonly number[]): number[][] => [
  [west, south],
  [east, south],
  [east, north],
  [west, north],
];

function variantOf(mesh: Mesh): Variant {
  if (typeof mesh === "number")
    return { "mesh.warp": null, "mesh.rectangle.cells": [mesh, Math.round((mesh * WIDTH) / LENGTH)] };
  const gully = { inside: box(tank.GULLY.x, tank.GULLY.y), size: mesh[1] };
  return { mesh: { outline: box([0, LENGTH], [0, WIDTH]), size: mesh[0], regions: { gully } } };
}

function plot(
  label: string,
  valueIn: (result: Result) => number,
  entries: readonly (Entry & Result)[],
  peers: readonly Peer[],
): Figure {
  const pointOf = (result: Result): [number, number] => [result.seconds, valueIn(result)];
  const curves = [...curvesOf(entries, ({ series }) => series, pointOf), ...peerCurves(peers, pointOf)];
  return {
    kind: "lines",
    title: `The ${label} against time`,
    x: LOOP_TIME,
    y: { label: `${label} (mm)` },
    curves,
  };
}

export const monai: Study<readonly Ladder[]> = {
  name: "monai",
  title: "Monai valley: runup and gauges against time",
  groups: ["cpu"],
  about:
    "The tank to 22.5 s, on equal cells and on triangles graded towards the gully. A gauge's error is its RMS against the " +
    "laboratory from 10 s on, and hardly depends on the solver. Runup is the highest level in the gully where the water was " +
    `deeper than 1 mm. A run is good with a runup of ${tank.RUNUPS.join(" to ")} mm, as in the laboratory, and every gauge below ${WORST_GAUGE} mm.`,
  data: tank.DATA,
  sizes: {
    software: [{ degree: 1, meshes: [8] }],
    quick: [{ degree: 1, meshes: [20, 32, [0.4, 0.1], [0.3, 0.06]] }],
    full: [
      { degree: 1, meshes: [28, 56, 80, [0.3, 0.05], [0.3, 0.035], [0.3, 0.025], [0.2, 0.025]] },
      { degree: 2, meshes: [20, 40, [0.4, 0.06], [0.4, 0.04]] },
    ],
  },
  async run(session, ladders) {
    const cases = new TimedCases(session);
    const entries: (Entry & Run["summary"] & { mesh: string; runup: number; errors: number[] })[] = [];
    for (const { degree, meshes } of ladders) {
      for (const size of meshes) {
        const isUniform = typeof size === "number";
        const series = `degree ${degree}, ${isUniform ? "uniform" : "graded"}`;
        const mesh = isUniform ? `${size} cells along x` : `${size[0]} m to ${size[1]} m`;
        const run = await cases.run(`${series}, ${mesh}`, "plane/monai.yaml", {
          ...variantOf(size),
          "scheme.degree": degree,
        });
        const errors = (await tank.gauges(cases.lab, run)).map(({ error }) => error);
        const { summary } = run;
        entries.push({
          ...summary,
          series,
          mesh,
          errors,
          error: Math.max(...errors),
          runup: tank.runup(run),
          seconds: summary.loopSeconds,
        });
      }
    }
    const peers = session.peers?.filter((peer) => peer.case === "monai") ?? [];
    // A peer that is not good itself is met by any run that comes as near to the laboratory's runup.
    const miss = ({ runup = 0 }: Result): number =>
      Math.max(tank.RUNUPS[0] - runup, runup - tank.RUNUPS[1], 0);
    const isAsGood = (entry: Result, peer: Result): boolean =>
      miss(entry) <= miss(peer) && (entry.error < WORST_GAUGE || entry.error <= peer.error);
    return {
      table: tableOf(`Runup, gauges and loop time: ${cases.setting}`, entries, {
        scheme: ({ series }) => series,
        mesh: ({ mesh }) => mesh,
        elements: ({ elements }) => elements,
        steps: ({ steps }) => steps,
        ...Object.fromEntries(
          GAUGES.map((name, n) => [`gauge ${name} (mm)`, ({ errors }: { errors: number[] }) => errors[n]]),
        ),
        "runup (mm)": ({ runup }) => runup,
        good: (entry) => (isGood(entry) ? "yes" : "no"),
        seconds: ({ seconds }) => seconds,
      }),
      comparison: comparisonOf(
        "Times faster, with a runup at least as near to the laboratory's range",
        peers,
        {
          match: (peer) => quickest(lasting(entries, (entry) => isAsGood(entry, peer))),
        },
      ),
      notes: peers.length > 0 ? [BY_CHANCE] : [],
      figures: [
        plot("runup", ({ runup = 0 }) => runup, entries, peers),
        plot("worst gauge's error", ({ error }) => error, entries, peers),
      ],
      commands: cases.commands,
    };
  },
};
