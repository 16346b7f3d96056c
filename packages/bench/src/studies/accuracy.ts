import { type Run, thackerError, type Variant } from "@shoal/verify/internal";
import { curvesOf, tableOf } from "../exhibits.js";
import { comparisonOf, type Entry, peerCurves, quickest, secondsTo } from "../race.js";
import type { Measured, Session, Study } from "../study.js";
import { LOOP_TIME, TimedCases } from "./cases.js";

/** One scheme on finer and finer meshes, by their cells along x. */
interface Ladder {
  readonly degree: number;
  readonly method?: "modal";
  readonly cells: readonly number[];
}

interface ExactCase {
  readonly name: string;
  readonly file: string;
  readonly errorLabel: string;
  mesh(cells: number): Variant;
  error(run: Run): number;
}

async function climb(session: Session, ladders: readonly Ladder[], exact: ExactCase): Promise<Measured> {
  const cases = new TimedCases(session);
  const entries: (Entry & Run["summary"] & { cells: number })[] = [];
  for (const { degree, method, cells: sizes } of ladders) {
    const series = `${method ? `${method}, ` : ""}degree ${degree}`;
    for (const cells of sizes) {
      const variant = {
        ...exact.mesh(cells),
        "scheme.degree": degree,
        ...(method && { "scheme.method": method }),
      };
      const run = await cases.run(`${series}, ${cells} cells`, exact.file, variant);
      entries.push({
        ...run.summary,
        series,
        cells,
        error: exact.error(run),
        seconds: run.summary.loopSeconds,
      });
    }
  }
  const peers = session.peers?.filter((peer) => peer.case === exact.name) ?? [];
  const pointOf = ({ seconds, error }: Pick<Entry, "seconds" | "error">): [number, number] => [
    seconds,
    error,
  ];
  return {
    table: tableOf(`Error and loop time: ${cases.setting}`, entries, {
      scheme: ({ series }) => series,
      "cells along x": ({ cells }) => cells,
      elements: ({ elements }) => elements,
      nodes: ({ nodes }) => nodes,
      steps: ({ steps }) => steps,
      [exact.errorLabel]: ({ error }) => error,
      seconds: ({ seconds }) => seconds,
    }),
    comparison: comparisonOf("Times faster at equal error", peers, {
      match: (peer) => quickest(entries.filter(({ error }) => error <= peer.error)),
      interpolate: (peer) => secondsTo(peer.error, entries),
    }),
    figures: [
      {
        kind: "lines",
        title: "Error against time",
        size: "whole",
        x: LOOP_TIME,
        y: { label: exact.errorLabel, log: true },
        curves: [...curvesOf(entries, ({ series }) => series, pointOf), ...peerCurves(peers, pointOf)],
      },
    ],
    commands: cases.commands,
  };
}

export const vortex: Study<readonly Ladder[]> = {
  name: "vortex",
  title: "Translating vortex: error against time",
  groups: ["cpu"],
  about:
    "Paper 1's vortex to 0.5 s, on straight elements with no limiter. The error is the L2 norm over depth and discharge.",
  sizes: {
    software: [{ degree: 2, cells: [8, 16] }],
    quick: [1, 2, 3, 4].map((degree) => ({ degree, cells: [16, 32, 48] })),
    full: [
      { degree: 1, cells: [32, 64, 128] },
      { degree: 2, cells: [16, 32, 64, 128] },
      { degree: 3, cells: [16, 32, 48, 64, 80] },
      { degree: 4, cells: [16, 24, 32, 40, 48, 56, 64] },
      { degree: 4, method: "modal", cells: [16, 32, 44, 56] },
      { degree: 6, method: "modal", cells: [12, 16, 24, 32] },
    ],
  },
  run: (session, ladders) =>
    climb(session, ladders, {
      name: "vortex",
      file: "plane/vortex.yaml",
      errorLabel: "L2 error",
      mesh: (cells) => ({ "mesh.warp": null, "mesh.rectangle.cells": [cells, cells / 2] }),
      error: ({ error }) => error.l2,
    }),
};

export const thacker: Study<readonly Ladder[]> = {
  name: "thacker",
  title: "Thacker's planar bowl: error against time",
  groups: ["cpu"],
  about:
    "Three periods of wetting and drying, with the default limiter. The error is ∫|h − exact| over the volume of water.",
  sizes: {
    software: [{ degree: 1, cells: [4, 8] }],
    quick: [1, 2, 3].map((degree) => ({ degree, cells: [8, 12, 16] })),
    full: [
      { degree: 1, cells: [16, 24, 32, 48, 64] },
      { degree: 2, cells: [12, 16, 24, 32, 36, 40, 48] },
      { degree: 3, cells: [8, 16, 24, 28, 32] },
      { degree: 4, cells: [8, 12, 16, 24] },
    ],
  },
  run: (session, ladders) =>
    climb(session, ladders, {
      name: "thacker",
      file: "plane/thacker-planar.yaml",
      errorLabel: "L1 depth error / volume",
      mesh: (cells) => ({ "mesh.rectangle.cells": [cells, cells] }),
      error: thackerError,
    }),
};
