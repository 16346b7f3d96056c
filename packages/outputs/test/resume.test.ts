import { describe, expect, test } from "@jest/globals";
import { CaseError } from "@shoal/case";
import { memoryFile } from "@shoal/io/results";
import fc from "fast-check";
import { memoryFolder } from "../src/index.js";
import { CHANNEL, checkpointOf, contentsOf, DAM, load, NOZZLE, record, rowsOf } from "./support.js";

class Killed extends Error {}

/** Dies in the middle of its `fatal`th change, after which nothing more reaches the folder. */
function mortal(folder, fatal = Infinity) {
  const life = { changes: 0 };
  const change = (whole, half = () => {}) => {
    if (++life.changes < fatal) return whole();
    if (life.changes === fatal) half();
    throw new Killed();
  };
  const open = (name) => {
    const file = change(() => folder.open(name));
    return Object.assign(Object.create(file), {
      truncate: (size) => change(() => file.truncate(size)),
      write: (at, bytes) =>
        change(
          () => file.write(at, bytes),
          () => file.write(at, bytes.subarray(0, bytes.length / 2)),
        ),
    });
  };
  const put = async (...parts) => change(() => folder.put(...parts));
  return { ...folder, life, open, put, remove: (name) => change(() => folder.remove(name)) };
}

const copyOf = ({ files }) => {
  const copy = memoryFolder();
  for (const [name, file] of files) copy.files.set(name, memoryFile(file.bytes()));
  return copy;
};

test.each([
  ["flood", DAM],
  ["channel", CHANNEL],
  ["nozzle", NOZZLE],
])("a %s that is cut off twice in any write resumes to the same files", async (_, text) => {
  const { folder: unbroken } = await record(text, { folder: mortal(memoryFolder()) });
  const expected = await contentsOf(unbroken);
  // One moment in each third of the run. How many writes it makes depends a little on the machine's speed.
  const parts = fc.sample(fc.noBias(fc.integer({ min: 1, max: 100 })), 3);
  for (const [third, part] of parts.entries()) {
    const [folder, moment] = [memoryFolder(), Math.ceil(unbroken.life.changes * 0.28 * (third + part / 100))];
    await expect(record(text, { folder: mortal(folder, moment) })).rejects.toThrow(Killed);
    await expect(record(text, { folder: mortal(folder, 1 + (part % 8)), mode: "resume" })).rejects.toThrow(
      Killed,
    );
    const { resumedFrom } = await record(text, { folder, mode: "resume" });
    expect(await contentsOf(folder)).toEqual(expected);
    if (third === 2) expect(resumedFrom).toBeGreaterThan(0);
  }
});

describe("a finished run", () => {
  const finished = record(DAM);
  const again = async (change = () => {}, options = {}) => {
    const folder = copyOf((await finished).folder);
    change(folder.files);
    return record(DAM, { folder, mode: "resume", ...options });
  };
  const expected = async () => contentsOf((await finished).folder);

  test("has the flow of a run with no outputs, to the bit", async () => {
    const simulation = await (
      await load(DAM, { set: ["output=null"], tracksMaps: false })
    ).createSimulation();
    await simulation.run();
    expect(await simulation.state()).toEqual((await finished).state);
    await simulation.dispose();
  });

  test("has a budget that closes, and a section that passes what it books", async () => {
    const { folder, summary } = await finished;
    const budget = rowsOf(folder, "budget.csv");
    expect(budget.at(-1).slice(0, 4)).toEqual([
      2,
      summary.volume.final,
      summary.volume.boundary,
      summary.volume.sources,
    ]);
    for (const [time, volume, boundary, sources] of budget) {
      expect(sources).toBeCloseTo(32e-3 * time, 10);
      expect(volume - budget[0][1]).toBeCloseTo(boundary + sources, 10);
    }
    const { x, weight, depth } = (await finished).state;
    // Nodes on the dam belong to either side, so elements are told apart by their centres.
    const each = x.length / summary.elements;
    const isBehind = (node) =>
      x.slice(node - (node % each), node - (node % each) + each).every((at) => at < 3.001);
    const behind = depth.reduce((sum, h, node) => sum + (isBehind(node) ? h * weight[node] : 0), 0);
    const discharges = rowsOf(folder, "sections.csv").map(([, discharge]) => discharge);
    const passed = discharges.reduce(
      (sum, value) => sum + 0.05 * value,
      -0.025 * (discharges[0] + discharges.at(-1)),
    );
    expect(passed / (budget[0][1] + 12e-3 * 2 - behind)).toBeCloseTo(1, 1);
  });

  test("resumes to what it was, and keeps both checkpoints", async () => {
    const { folder, resumedFrom, warnings } = await again();
    expect([resumedFrom, warnings, await contentsOf(folder)]).toEqual([2, [], await expected()]);
    expect((await checkpointOf(folder, "previous.checkpoint")).header.time).toBeLessThan(2);
  });

  test("goes on to a later end, with each row and snapshot once", async () => {
    const { folder, state } = await again(undefined, { set: ["time.end=3"] });
    const whole = await record(DAM, { set: ["time.end=3"] });
    const times = (from, name) => rowsOf(from, name).map(([time]) => time);
    expect(times(folder, "gauges.csv")).toEqual(times(whole.folder, "gauges.csv"));
    expect(folder.files.get("snapshots.pvd").bytes()).toEqual(
      whole.folder.files.get("snapshots.pvd").bytes(),
    );
    const budget = times(folder, "budget.csv");
    expect(budget.filter((time, n) => time <= budget[n - 1])).toEqual([]);
    expect(Math.max(...state.depth.map((h, n) => Math.abs(h - whole.state.depth[n])))).toBeLessThan(2e-3);
  });

  test.each([
    ["cut short", (file) => file.truncate(file.size - 100)],
    ["corrupt", (file) => file.write(3000, Uint8Array.of(~file.read(3000, 1)[0]))],
    ["not a checkpoint", (file) => file.write(0, Uint8Array.of(1, 2, 3))],
  ])("falls back from a checkpoint that is %s, and says so", async (fault, damage) => {
    const { folder, resumedFrom, warnings } = await again((files) => damage(files.get("latest.checkpoint")));
    expect(warnings).toEqual([expect.stringMatching(new RegExp(`^latest.*${fault}.*back to previous`))]);
    expect([resumedFrom >= 1.6 && resumedFrom < 2, await contentsOf(folder)]).toEqual([
      true,
      await expected(),
    ]);
    expect((await checkpointOf(folder, "previous.checkpoint")).header.time).toBe(resumedFrom);
  });

  test("starts afresh if both are torn", async () => {
    const tear = (files) => ["latest", "previous"].map((name) => files.get(`${name}.checkpoint`).truncate(0));
    const { folder, resumedFrom, warnings } = await again(tear);
    expect([resumedFrom, warnings.length, await contentsOf(folder)]).toEqual([
      undefined,
      2,
      await expected(),
    ]);
  });

  test("goes on without a table that was moved away, and still says so later", async () => {
    const { folder } = await again((files) => files.delete("gauges.csv"));
    const { warnings } = await record(DAM, { folder, mode: "resume", set: ["time.end=2.1"] });
    expect(warnings).toEqual([expect.stringMatching(/gauges.csv was missing.*t = 2 s/)]);
    expect(rowsOf(folder, "gauges.csv").map(([time]) => time)).toEqual([2.05, 2.1]);
  });

  const edit = (name, at, bytes) => (files) => files.get(name).write(at, Uint8Array.from(bytes));
  test.each(
    [
      [/friction.manning: the checkpoint latest.checkpoint does not fit/, ["friction.manning=0.04"]],
      [/scheme.degree: .*it is 2, but the saved run had 1/, ["scheme.degree=2"]],
      [/output.gauges: .*differs/, ["output.gauges.every=0.1"]],
      [/time.end: .*already at 2 s/, ["time.end=1"]],
      [/gauges.csv: it no longer holds the rows/, [], edit("gauges.csv", 200, [33])],
      [/snapshots.nc: it is damaged/, [], edit("snapshots.nc", 0, [33])],
      [/latest.checkpoint: .*format 2/, [], edit("latest.checkpoint", 8, [2, 0, 0, 0, 253, 255, 255, 255])],
    ].map(([message, set, change = () => {}]) => ({ message, set, change })),
  )("is left as it is when refused with $message", async ({ message, set, change }) => {
    const folder = copyOf((await finished).folder);
    change(folder.files);
    const before = [...folder.files].map(([name, file]) => [
      name,
      Buffer.from(file.bytes()).toString("latin1"),
    ]);
    const error = await record(DAM, { folder, mode: "resume", set }).catch((thrown) => thrown);
    expect([error instanceof CaseError, error.message]).toEqual([true, expect.stringMatching(message)]);
    expect(
      [...folder.files].map(([name, file]) => [name, Buffer.from(file.bytes()).toString("latin1")]),
    ).toEqual(before);
  });

  test("is another's initial state, with a clock and a budget of its own", async () => {
    const { folder, summary } = await finished;
    const files = { "first/latest.checkpoint": folder.files.get("latest.checkpoint").bytes() };
    const set = ["initial={from: first}", "friction.manning=0.05", "time.end=0.1"];
    const second = await record(DAM, { files, set });
    expect(second.summary.volume.initial).toBeCloseTo(summary.volume.final, 12);
    expect(rowsOf(second.folder, "gauges.csv")[0]).toEqual([
      0,
      ...rowsOf(folder, "gauges.csv").at(-1).slice(1),
    ]);
    // On disk the file is read in parts, after the case has been loaded.
    const file = memoryFile(files["first/latest.checkpoint"]);
    let open = 0;
    const openFile = () => {
      open++;
      return { size: file.size, read: file.read, close: () => open-- };
    };
    expect([(await record(DAM, { openFile, set })).state, open]).toEqual([second.state, 0]);
    const loaded = await load(DAM, { openFile, set });
    file.truncate(100);
    await expect(loaded.createSimulation()).rejects.toThrow(
      /initial.from: first.latest.checkpoint: .*corrupt/,
    );
    await expect(record(DAM, { files, set: [...set, "scheme.degree=2"] })).rejects.toThrow(
      /same mesh and nodes/,
    );
    await expect(load(DAM, { files, set: ["initial.from=first"] })).rejects.toThrow(/either from or level/);
    files["first/latest.checkpoint"] = folder.files.get("previous.checkpoint").bytes();
    expect((await load(DAM, { files, set })).warnings).toEqual([expect.stringMatching(/did not finish/)]);
  });
});

test("a checkpoint is written every three minutes of wall time", async () => {
  const set = ["output.checkpoint=null"];
  const previous = async (secondsPerLook) => {
    let seconds = 0;
    const { folder } = await record(CHANNEL, { set, clock: () => (seconds += secondsPerLook) });
    return folder.files.has("previous.checkpoint");
  };
  expect([await previous(0.01), await previous(60)]).toEqual([false, true]);
});
