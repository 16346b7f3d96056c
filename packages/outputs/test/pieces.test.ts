import { expect, test } from "@jest/globals";
import { CaseError } from "@shoal/case";
import { memoryFolder } from "../src/index.js";
import { CHANNEL, contentsOf, DAM, NOZZLE, record } from "./support.js";

/** Fewer than any of the meshes has nodes, and a multiple of no element's. */
const PIECE = 23;

/** A run in small pieces, which notes how many sites or nodes each kind of request was for. */
function inPieces(asked) {
  const note = (kind, answer) => {
    asked[kind] = Math.max(asked[kind] ?? 0, Object.values(answer)[0].length);
    return answer;
  };
  const watched = (frame) =>
    Object.assign(Object.create(frame), { read: async (sites) => note("read", await frame.read(sites)) });
  return ({ simulation, ...run }) => ({
    ...run,
    pieceSize: PIECE,
    simulation: Object.assign(Object.create(simulation), {
      save: undefined,
      snapshot: undefined,
      floodMap: undefined,
      frame: () => watched(simulation.frame()),
      summary: () => simulation.summary(),
      sitesAt: (...where) => note("sitesAt", simulation.sitesAt(...where)),
      sitesInElements: (...where) => note("sitesInElements", simulation.sitesInElements(...where)),
      state: async (range) => note("state", await simulation.state(range)),
      maps: () => simulation.maps().then((read) => (sites) => note("maps", read(sites))),
      run: ({ observers, ...options }) =>
        simulation.run({
          ...options,
          observers: observers.map(({ every, observe }) => ({
            every,
            observe: (at) => observe(watched(at)),
          })),
        }),
    }),
  });
}

// A run that stopped early also writes its state. The computing time would differ from one report to the next.
const results = (summary) => ({ status: { kind: "interrupted", time: summary.time }, summary });

test.each([
  // The maps are then too large to be held together, and the snapshots to have all their sites kept.
  ["flood", DAM, ["mesh.rectangle.cells=[12, 6]", "time.end=0.4", "output.maps={cell: 0.06}"], ["maps"]],
  ["channel", CHANNEL, ["time.end=30"], ["maps"]],
  ["nozzle", NOZZLE, ["time={end: 8}"], []],
])("a %s in small pieces has the files of one piece, and asks for no more", async (_, text, set, more) => {
  const { summary, folder: first } = await record(text, { set });
  const { folder: whole } = await record(text, {
    set,
    folder: first,
    mode: "resume",
    results: results(summary),
  });
  const [asked, folder] = [{}, memoryFolder()];
  await record(text, { set, folder, adapt: inPieces(asked) });
  await record(text, { set, folder, adapt: inPieces(asked), mode: "resume", results: results(summary) });
  expect(await contentsOf(folder)).toEqual(await contentsOf(whole));
  expect(folder.files.has("last-good-state.csv")).toBe(true);
  expect(Object.keys(asked).sort()).toEqual([...more, "read", "sitesAt", "sitesInElements", "state"]);
  expect(Math.max(...Object.values(asked))).toBe(PIECE);
});

test.each([
  [2e9, "[ugrid, vtu]", /output.every: the format ugrid holds up to 178,956,970 .*\s+Remove output.every/],
  [2e8, "[ugrid, vtu]", /and the mesh has 200,000,000.\s+Set output.snapshots.formats to \[vtu\]/],
  [2e9, "[vtu]", /the format vtu holds up to 715,827,882 elements of degree 1/],
])("%d elements are refused for %s before anything is written", async (elements, formats, message) => {
  const folder = memoryFolder();
  const adapt = (run) => ({
    ...run,
    simulation: { describe: () => ({ elements, degree: 1 }) },
  });
  const set = [`output.snapshots.formats=${formats}`];
  const error = await record(DAM, { folder, adapt, set }).catch((thrown) => thrown);
  expect([error instanceof CaseError, error.message, folder.files.size]).toEqual([
    true,
    expect.stringMatching(message),
    0,
  ]);
});
