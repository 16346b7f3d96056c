import { expect, test } from "@jest/globals";
import { Field, kernel, math, perPoint, write } from "@shoal/kernel";
import { recordOf } from "@shoal/kernel/internal";
import { a, copy, input, items, output, sequence } from "../../kernel/test/contract/phases.js";
import { GpuError, listAdapters as listPortably, gpuRuntime as portableRuntime } from "../src/index.js";
import { dawnInstance } from "../src/node/dawn.js";
import { gpuRuntime, listAdapters } from "../src/node/index.js";
import { gpu, onGpu, withProgram } from "./adapter.js";

const failure = (kind, text) => ({ name: "GpuError", kind, message: expect.stringContaining(text) });

const control = new Field("control", { name: "control", items: 1 }, ["left"]);
const tally = new Field("tally", items, ["rounds"]);
const countDown = kernel("count down", control.domain, [
  write(control, () => ({ left: math`${control.at().left} - 1` })),
]);
const countUp = kernel("count up", items, [write(tally, () => ({ rounds: math`${tally.at().rounds} + 1` }))]);
const round = [countDown, countUp];

/** Gives how many rounds are left. */
async function repeat(program, left, maxRounds = 5000) {
  program.write(control, { left: [left] });
  await program.run(round, { field: control, component: "left", maxRounds });
  return (await program.read(control)).left[0];
}

const tallies = async (program) => [...new Set((await program.read(tally)).rounds)];

onGpu("repetitions", () => {
  test("a round runs whole even if its first kernel lowers the flag, and later ones do nothing", async () => {
    await withProgram(round, async (program) => {
      expect(await repeat(program, 5)).toBe(0);
      expect(await repeat(program, 0)).toBe(0);
      expect(await repeat(program, 9, 2)).toBe(7);
      expect(await repeat(program, 9, 0)).toBe(9);
      expect(await tallies(program)).toEqual([7]);
      await program.run([countUp]);
      expect(await tallies(program)).toEqual([8]);
    });
  });

  test("once their length is known, each takes one submission and one read-back, with few idle rounds", async () => {
    await withProgram(round, async (program) => {
      for (const length of [200, 8]) {
        for (let n = 0; n < 4; n++) await repeat(program, length);
        gpu.takeUsage();
        await repeat(program, length);
        const usage = gpu.takeUsage();
        expect(usage).toMatchObject({ submissions: 1, readBacks: 1, rounds: length });
        expect(usage.idleRounds).toBeLessThanOrEqual(length / 8 + 2);
        expect(usage.dispatches).toBe(3 * (length + usage.idleRounds));
      }
    });
  });

  test("a timed runtime has the seconds of each kernel, and the same results", async () => {
    const timed = await gpuRuntime({ timed: true });
    const use = async (program) => {
      await repeat(program, 40);
      await program.run([countUp]);
      return tallies(program);
    };
    expect(await withProgram(round, use, timed)).toEqual([41]);
    const { kernels } = timed.takeUsage();
    expect(Array.from(kernels, ([name, { runs, seconds }]) => [name, runs, seconds > 0])).toEqual([
      ["count down", 40, true],
      ["count up", 41, true],
    ]);
  });
});

onGpu("transfers", () => {
  test("writes item by item become one upload, and reads that are issued together one read-back", async () => {
    await withProgram([copy], async (program) => {
      gpu.takeUsage();
      for (let item = 0; item < items.items; item++)
        program.write(input, { a: a.slice(4 * item, 4 * item + 4) }, { firstItem: item });
      await program.run([copy]);
      const places = [1000, 0, 517];
      const found = await Promise.all(
        places.map((firstItem) => program.read(output, { firstItem, items: 1 })),
      );
      expect(found.map(({ value }) => [...value])).toEqual(
        places.map((item) => a.slice(4 * item, 4 * item + 4)),
      );
      expect(gpu.takeUsage()).toMatchObject({ uploads: 1, readBacks: 1, bytesRead: 48 });
    });
  });

  test("calls take effect in their order, without waiting, and a write keeps its own copy", async () => {
    const program = await gpu.load(round);
    const reads = [];
    for (const [field, name] of [
      [control, "left"],
      [tally, "rounds"],
    ]) {
      const look = () => reads.push(program.read(field, { items: 1 }).then((values) => values[name][0]));
      const source = new Float64Array(new SharedArrayBuffer(8)).fill(10);
      look();
      program.write(field, { [name]: [5] });
      program.write(field, { [name]: source });
      source[0] = 99;
      look();
      program.run([field === control ? countDown : countUp]);
      look();
    }
    await program.dispose();
    expect(await Promise.all(reads)).toEqual([0, 10, 9, 0, 10, 11]);
    await expect(program.read(tally)).rejects.toThrow("disposed of");
  });

  test("an empty domain, and data that no kernel uses, take no work", async () => {
    const nothing = new Field("nothing", { name: "none", items: 0 }, ["x"]);
    const idle = kernel("idle", nothing.domain, [write(nothing, () => ({ x: 1 }))]);
    await withProgram([idle], async (program) => {
      program.write(input, { a });
      program.write(nothing, { x: [] });
      await program.run([idle]);
      expect((await program.read(nothing)).x.length).toBe(0);
      await expect(program.read(input)).rejects.toThrow('No kernel of this program uses "input"');
      await expect(program.run([copy])).rejects.toThrow('"copy" was not loaded');
    });
  });
});

onGpu("limits", () => {
  function multiples(count) {
    const field = new Field("multiples", items, sequence(count, String), { points: 4 });
    const values = (i) => recordOf(field.components, (_, n) => math`${n} * ${input.at(i).a}`);
    return { field, only: kernel("multiply", items, [write(field, values)]) };
  }

  test("data are split over seven buffers, and refused beyond them", async () => {
    const small = await gpuRuntime({ maxBufferBytes: 16_384 });
    const { field, only } = multiples(6);
    const use = async (program) => {
      expect(program.bytes).toBe(small.bytesFor([only]));
      program.write(input, { a });
      await program.run([only]);
      return Object.values(await program.read(field)).map((values) => [...values].map((x) => x + 0));
    };
    expect(await withProgram([only], use, small)).toEqual(sequence(6, (n) => a.map((x) => n * x + 0)));
    await expect(small.load([multiples(7).only])).rejects.toMatchObject(
      failure("beyond-limits", "8 buffers"),
    );
    await expect(small.load([copy])).rejects.toMatchObject(failure("beyond-limits", 'component of "output"'));
  });

  test("a kernel that outgrows workgroup memory is refused", async () => {
    const wide = new Field("wide", items, ["x"], { points: 5000 });
    const kept = perPoint(5000, (i) => wide.at(i));
    const only = kernel("hungry", items, [write(tally, () => ({ rounds: kept(7).x }))]);
    await expect(gpu.load([only])).rejects.toMatchObject(
      failure("beyond-limits", "20000 bytes of workgroup"),
    );
  });

  test("options out of range are refused", async () => {
    const greedy = await gpuRuntime({ elementsPerWorkgroup: () => 65 });
    await expect(greedy.load([copy])).rejects.toThrow("takes 1 to 64 elements");
    await expect(gpuRuntime({ maxBufferBytes: 2 ** 40 })).rejects.toThrow(RangeError);
  });
});

test("where there is no WebGPU, there are no adapters and no runtime", async () => {
  expect(await listPortably()).toEqual([]);
  await expect(gpuRuntime({ precision: "f64" })).rejects.toThrow('no option "precision"');
  await expect(portableRuntime()).rejects.toThrow(GpuError);
  await expect(portableRuntime()).rejects.toMatchObject(failure("no-adapter", "@shoal/gpu/node"));
});

onGpu("adapters and devices", () => {
  test("adapters are listed, with software marked, and chosen by name", async () => {
    const adapters = await listAdapters();
    expect(adapters[0]).toEqual(gpu.adapter);
    for (const found of [adapters, await listPortably({ gpu: await dawnInstance() })]) {
      expect(found.length).toBeGreaterThan(0);
      for (const { name, isSoftware } of found) if (/swiftshader/i.test(name)) expect(isSoftware).toBe(true);
    }
    expect((await gpuRuntime({ adapter: gpu.adapter.name.toUpperCase() })).adapter).toEqual(gpu.adapter);
    await expect(gpuRuntime({ adapter: "abacus" })).rejects.toMatchObject(
      failure("no-adapter", gpu.adapter.name),
    );
  });

  test.each(["while it works", "before a read"])(
    "a device that is lost %s is an error, never zeros",
    async (when) => {
      // The real implementation, with a hand on the device that it gives out.
      const dawn = await dawnInstance();
      let device: GPUDevice;
      const watched = {
        async requestAdapter(options) {
          const adapter = await dawn.requestAdapter(options);
          const requestDevice = async (descriptor) => (device = await adapter.requestDevice(descriptor));
          return { info: adapter.info, limits: adapter.limits, features: adapter.features, requestDevice };
        },
      };
      const use = async (program) => {
        expect(await repeat(program, 3)).toBe(0);
        const running = when === "while it works" ? repeat(program, 500) : undefined;
        device.destroy();
        await expect(running ?? program.read(tally)).rejects.toMatchObject(
          failure("device-lost", "was lost"),
        );
        expect(() => program.write(control, { left: [1] })).toThrow(GpuError);
      };
      await withProgram(round, use, await portableRuntime({ gpu: watched }));
    },
  );
});
