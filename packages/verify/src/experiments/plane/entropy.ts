import type { Experiment } from "../../experiment.js";
import type { Curve, Point } from "../../figures.js";
import { greatest } from "../../numbers.js";
import { atMost, below } from "../../targets.js";
import type { Variant } from "../../variant.js";
import { DEGREES, MODAL, PAPER_1_SCHEMES } from "./schemes.js";
import { ROUND_OFF } from "./water.js";

const PLOTTED_DEGREE = 3;

export const entropy: Experiment = {
  name: "entropy",
  title: "Entropy balance",
  groups: ["paper-1"],
  about:
    "A flow with jumps crosses a curved, periodic mesh over an uneven bed. The semi-discrete rate of the total entropy " +
    "is taken every 0.005 s, and divided by the total.",
  source:
    "Paper 1 proves the rate zero with no penalty on the faces, and never positive with the Lax-Friedrichs penalty.",
  choices: ["The paper has no such experiment. The mesh and bed are those of its lake."],
  async run(lab): Promise<void> {
    const conserved: Curve[] = [];
    const dissipated: Curve[] = [];
    const ratesOf = async (variant: Variant): Promise<Point[]> => {
      const { diagnostics } = await lab.run("plane/entropy.yaml", {
        ...variant,
        "time.end": lab.full ? 0.25 : 0.1,
      });
      return diagnostics.map(({ time, entropy, entropyRate }) => [time, entropyRate / entropy]);
    };
    for (const scheme of PAPER_1_SCHEMES) {
      const allDegrees = scheme === MODAL ? [...DEGREES, 5, 6, 7] : DEGREES;
      for (const degree of lab.full ? allDegrees : [2, PLOTTED_DEGREE]) {
        const variant = { ...scheme.variant, "scheme.degree": degree };
        const label = `${scheme.label}, degree ${degree}`;
        const without = await ratesOf({ ...variant, "scheme.surfaceFlux": "entropy-conservative" });
        const sizes = without.map(([time, rate]): Point => [time, Math.abs(rate)]);
        lab.check(
          `${label}, no penalty: greatest |rate| (1/s)`,
          greatest(sizes.map(([, size]) => size)),
          below(ROUND_OFF),
        );
        const withPenalty = await ratesOf(variant);
        lab.check(
          `${label}, with the penalty: greatest rate (1/s)`,
          greatest(withPenalty.map(([, rate]) => rate)),
          atMost(0),
        );
        if (degree !== PLOTTED_DEGREE) continue;
        conserved.push({ label: scheme.label, points: sizes });
        dissipated.push({ label: scheme.label, points: withPenalty });
      }
    }
    const x = { label: "time (s)" };
    lab.figure({
      kind: "lines",
      title: `No penalty, degree ${PLOTTED_DEGREE}`,
      x,
      y: { label: "|rate| / entropy (1/s)", log: true },
      curves: conserved,
    });
    lab.figure({
      kind: "lines",
      title: `With the penalty, degree ${PLOTTED_DEGREE}`,
      x,
      y: { label: "rate / entropy (1/s)" },
      curves: dissipated,
    });
  },
};
