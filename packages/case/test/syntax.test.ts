import { describe, expect, test } from "@jest/globals";
import fc from "fast-check";
import { CaseError } from "../src/index.js";
import { BASE, load, refusal } from "./load.js";

describe("a case as people write it", () => {
  const json = { mesh: { rectangle: { x: [0, 4], y: [0, 2], cells: [4, 2] } }, time: { end: 0.001 } };
  const mesh = BASE.split("\n")[0];
  test.each([
    ["an exponent with no point", `${mesh}\ntime: { end: 1e-3 }`],
    ["a number in quotes", `${mesh}\ntime: { end: "0.001" }`],
    ["a byte-order mark and CRLF", `\ufeff${mesh}\r\ntime:\r\n  end: 0.001\r\n`],
    ["UTF-16", Buffer.from(`\ufeff${mesh}\ntime: { end: 0.001 }`, "utf16le")],
    ["JSON indented with tabs", JSON.stringify(json, null, "\t")],
    ["JSON on one line", JSON.stringify(json)],
    ["a merge key", `${mesh}\ntime: { <<: { end: 0.001 } }`],
    ["a section that is commented out", `${mesh}\nscheme:\n  # degree: 3\ntime: { end: .001 }`],
    ["a trailing document marker", `---\n${mesh}\ntime: { end: 0.001 }\n---\n`],
  ])("%s", async (_name, text) => {
    const { problem, extent } = await load(text);
    expect(problem.time.end).toBe(0.001);
    expect(extent).toEqual({ x: [0, 4], y: [0, 2] });
  });

  test("gauges keep their spelling and order", async () => {
    const names = ["b", "10", "007", "1.10", "__proto__", "2", "null", "constructor"];
    const points = names.map((name, index) => `${name}: [${index / 2}, 1]`).join(", ");
    const { problem } = await load(`${BASE}output: { gauges: { every: 1, points: { ${points} } } }`);
    expect(problem.gauges.points).toEqual(names.map((name, index) => ({ name, x: index / 2, y: 1 })));
  });
});

describe("a refusal gives the line, key, cause and remedy", () => {
  const gauges = (text) => `output: { gauges: { ${text} } }`;
  test.each([
    ["frction: { manning: 0.03 }", 3, "frction", /unknown key/, /mean "friction"/],
    ["scheme:\n  degre: 2", 4, "scheme.degre", /unknown key/, /mean "degree"/],
    ["bed: { flie: a.asc }", 3, "bed.flie", /unknown key/, /mean "file"/],
    ["__proto__: { a: 1 }", 3, "__proto__", /unknown key/, /keys here are/],
    ["scheme: { limiter: shorline }", 3, "scheme.limiter", /"shorline"/, /mean "shoreline"/],
    ["scheme: { degree: 9 }", 3, "scheme.degree", /too high/, /1 to 4/],
    ["scheme: { degree: 1.5 }", 3, "scheme.degree", /not a whole number/, /whole number/],
    ["boundaries:\n  lft: open", 4, "boundaries.lft", /no boundary named/, /mean "left"/],
    ["boundaries:\n  left: opne", 4, "boundaries.left", /"opne"/, /mean "open"/],
    ["boundaries:\n  left: { levle: 1 }", 4, "boundaries.left.levle", /unknown key/, /mean "level"/],
    ["boundaries:\n  left: { level: [1] }", 4, "boundaries.left.level", /\[1\]/, /formula in t/],
    ["boundaries:\n  top: periodic", 4, "boundaries.top", /opposite side, bottom/, /bottom: periodic/],
    ["gravity: .inf", 3, "gravity", /not a finite number/, /above 0/],
    ["gravity: -1", 3, "gravity", /too small/, /above 0/],
    ["gravity: 9,81", 3, "gravity", /not a number/, /decimal point/],
    ["bed: .nan", 3, "bed", /not a finite number/, /formula/],
    ["bed:", 3, "bed", /no value/, /formula/],
    ["bed: terrain.asc", 3, "bed", /formula/, /file: terrain.asc/],
    ["bed: sqr(x)", 3, "bed", /character 1/, /mean "sqrt"/],
    ["bed: 1 + t", 3, "bed", /character 5/, /x, y/],
    ["initial: { level: 1, depth: 1 }", 3, "initial.depth", /both/, /Keep one/],
    ["initial: { depth: max(0, x) }", 3, "initial.x)", /unknown key/, /in quotes/],
    ["initial: { level:1 }", 3, "initial.level:1", /unknown key/, /a space/],
    ["initial:\n  depth: x < 2 ? 1 : 0", 4, undefined, /formula/, /in quotes/],
    ["initial: { depth: x < 2 ? 1 : 0 }", 3, undefined, /formula/, /in quotes/],
    ["initial:\n\tdepth: 1", 4, undefined, /tab/, /spaces/],
    ["bed:\u00a01\ngravity: 2", 3, undefined, /no-break space/, /Retype/],
    ["// a note", 3, undefined, /comment/, /#/],
    ["time: { end: 2 }", 3, undefined, /"time" is given twice/, /Keep one/],
    ["---\nbed: 1", 3, undefined, /second YAML document/, /one case/],
    ["bed: *terrain", 3, undefined, /no anchor/, /Add it/],
    ["bed: &a [*a]", 3, undefined, /contains itself/, /Write/],
    [`bed: ${"[".repeat(200)}${"]".repeat(200)}`, 3, undefined, /nested/, /brackets/],
    ["version: 2\nnovelty: 1", 3, "version", /newer/, /Update/],
    [gauges("every: 1e-9, points: { a: [1, 1] }"), 3, "output.gauges.every", /rows/, /0.001/],
    [gauges("points: { a: [1, 1] }"), 3, "output.gauges.every", /missing/, /seconds/],
    [gauges("every: 1, points: { __proto__: [1] }"), 3, "output.gauges.points.__proto__", /\[1\]/, /two/],
    ["boundaries:\n  left: { depth: 3 }", 4, "boundaries.left", /no condition/, /discharge, depth/],
  ])("%j", async (text, line, key, problem, remedy) => {
    expect(await refusal(BASE + text)).toMatchObject({
      file: "case.yaml",
      line,
      key,
      problem: expect.stringMatching(problem),
      remedy: expect.stringMatching(remedy),
    });
  });

  test("a misspelt key is blamed before the key that it leaves missing", async () => {
    expect((await refusal(BASE.replace("end", "ned"))).message).toMatch(/^case.yaml:2:9: time.ned: unknown/);
  });

  test("an empty file", async () => {
    expect((await refusal("# nothing\n")).problem).toMatch(/empty/);
  });

  test("an alias bomb", async () => {
    const levels = Array.from({ length: 12 }, (_, i) => `a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`)}]`);
    expect((await refusal(`${BASE}a0: &a0 [1]\n${levels.join("\n")}`)).problem).toMatch(/aliases/);
  });

  test("a mesh too big for the runtime or the machine, with a size that fits", async () => {
    const set = ["mesh.rectangle.cells=[100000, 50000]"];
    expect((await refusal(BASE, { set })).problem).toMatch(/10,000,000,000 triangles.*solver can hold/);
    const memoryBytes = (await load(BASE, { set: ["mesh.rectangle.cells=[100, 50]"] })).memoryBytes;
    const { problem, remedy } = await refusal(BASE, { set, memoryBytes });
    expect(problem).toMatch(/this machine has/);
    const advised = await load(BASE, { set: [`mesh.rectangle.cells=${/\[.*\]/.exec(remedy)}`], memoryBytes });
    expect(advised.memoryBytes).toBeGreaterThan(memoryBytes / 2);
  });

  test("a damaged case is read or refused, and never crashes the reader", async () => {
    const text = `${BASE}bed: &b 0.1 * x\ninitial:\n  level: *b\nboundaries: { left: { level: "t" } }\n`;
    const damage = fc.tuple(fc.nat(text.length), fc.nat(3), fc.constantFrom(...'\t\n :,-?!&*[]{}"|>%#', ""));
    await fc.assert(
      fc.asyncProperty(fc.array(damage, { minLength: 1, maxLength: 3 }), async (edits) => {
        const damaged = edits.reduce((s, [at, cut, put]) => s.slice(0, at) + put + s.slice(at + cut), text);
        await load(damaged).catch((error) => expect(error).toBeInstanceOf(CaseError));
      }),
      { numRuns: 500 },
    );
  });
});

describe("overrides", () => {
  test("are YAML, make sections, index lists, remove keys and apply in order", async () => {
    const set = [
      "scheme.degree=1",
      "scheme.degree=3",
      "mesh.rectangle.x=[0, 8]",
      "mesh.rectangle.y[1]=5",
      "bed=null",
      "boundaries.left.level=2",
      "initial.depth=x <= 1 ? 3 : 0",
    ];
    const { problem, extent } = await load(`${BASE}bed: 1\nboundaries: { left: wall }`, { set });
    expect(extent).toEqual({ x: [0, 8], y: [0, 5] });
    expect(problem).toMatchObject({
      scheme: { degree: 3 },
      bed: undefined,
      boundaries: { left: { level: 2 } },
    });
    expect(problem.initial.depth(1, 0)).toBe(3);
  });

  test("change one use of an alias only", async () => {
    const text = `${BASE}boundaries: { left: &sea { level: 1 }, right: *sea }`;
    const { problem } = await load(text, { set: ["boundaries.left.level=2"] });
    expect(problem.boundaries).toMatchObject({ left: { level: 2 }, right: { level: 1 } });
  });

  test.each([
    ["time.end=-1", /too small/],
    ["tme.end=1", /unknown key "tme"/],
    ["time.end", /key.path=value/],
    ["time.end=[1", /not valid YAML/],
    ["time.cfl=1", /too large/],
    ["exat=null", /no key "exat"/],
    ["mesh.rectangle.cells.2=1", /no entry/],
    ["mesh.rectangle.x=[4, 0]", /\[4,0\]/],
    ["mesh.file=bay.msh", /both rectangle and file/],
    ["__proto__.polluted=1", /unknown key/],
  ])("%s is blamed on the flag", async (assignment, problem) => {
    expect(await refusal(BASE, { set: [assignment] })).toMatchObject({
      file: `--set ${assignment}`,
      line: undefined,
      problem: expect.stringMatching(problem),
    });
  });

  test("are not blamed for a fault beside them in the file", async () => {
    const error = await refusal(`${BASE}scheme: { nodes: gauss }`, { set: ["scheme.degree=1"] });
    expect(error).toMatchObject({ file: "case.yaml", line: 3 });
  });
});
