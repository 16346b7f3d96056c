import { tableOf } from "../exhibits.js";
import type { Machine } from "../machine.js";
import { announce, bestOf, type Study } from "../study.js";

export const startUp: Study<{ cells: readonly number[]; rounds: number }> = {
  name: "start-up",
  title: "From the command to the first step",
  groups: ["cpu"],
  needs: ["launch"],
  about:
    "A new process runs one step of Thacker's bowl. The first time is until it reports that step, and the second until it " +
    "has written its results and ended. The best of several rounds counts.",
  sizes: { quick: { cells: [16], rounds: 2 }, full: { cells: [16, 64, 224], rounds: 5 } },
  async run(session, { cells: sizes, rounds }) {
    const { launch, shelf } = session as Required<Machine>;
    const found = await bestOf(rounds, sizes, async (cells) => {
      announce(session, `${cells} cells`);
      const overrides = [`mesh.rectangle.cells=[${cells}, ${cells}]`, "time.end=1e-6", "exact=null"];
      const { firstStep, exit } = await launch(shelf.casePath("plane/thacker-planar.yaml"), overrides);
      return { cells, seconds: firstStep, exit };
    });
    return {
      table: tableOf("Degree 2", found, {
        elements: ({ cells }) => 2 * cells ** 2,
        "first step (s)": ({ seconds }) => seconds,
        "exit (s)": ({ exit }) => exit,
      }),
    };
  },
};
