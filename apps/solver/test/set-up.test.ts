import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "@jest/globals";
import { DAM_BREAK, workspace } from "./command.js";

/** A square of four triangles about a point near its south side, which makes the first a sliver. */
const SLIVER = `MESH2D
${["1 2", "2 3", "3 4", "4 1"].map((edge, n) => `E3T ${n + 1} ${edge} 5 1`).join("\n")}
${["0 0", "9 0", "9 9", "0 9", "4.5 0.09"].map((node, n) => `ND ${n + 1} ${node} 1`).join("\n")}
`;

test("init finds its terrain from the case's folder, and never replaces a case", async () => {
  const { shoal, text } = workspace({ "data/my site.2dm": SLIVER, "cases/old.yaml": "mine" });
  const refused = await shoal("init", "data/my site.2dm", "--case", "cases/old.yaml");
  expect([refused.code, refused.stderr, text("cases/old.yaml")]).toEqual([
    2,
    expect.stringMatching(/--case/),
    "mine",
  ]);

  const written = await shoal("init", "data/my site.2dm", "--case", "cases/my site.yaml");
  expect(written.stdout).toContain("shoal run 'cases/my site.yaml'");
  expect(text("cases/my site.yaml")).toContain('file: "../data/my site.2dm"');
  const { code, stdout } = await shoal("check", "cases/my site.yaml", "--no-picture");
  expect([code, stdout]).toEqual([
    0,
    expect.stringMatching(/limiting +1\. \(4\.5, 0\.03\), 9 by 0\.09 m: dry/),
  ]);
}, 60_000);

test("check lists the sliver that limits the step, and replaces only its own picture", async () => {
  const { shoal, folder } = workspace({
    "site.2dm": SLIVER,
    "site.yaml": "mesh: { file: site.2dm }\ninitial: { depth: 1 }\ntime: { end: 10 }\n",
    "line.yaml":
      "equations: channel\nmesh: { interval: { x: [0, 4], cells: 4 } }\ninitial: { depth: 1 }\ntime: { end: 1 }\n",
  });
  const picture = () => readFileSync(join(folder, "site-check.png"));
  const { stdout } = await shoal("check", "site.yaml");
  expect(stdout).toMatch(
    /limiting +1\. \(4\.5, 0\.03\), 9 by 0\.09 m: .* 1\/\d\d of the median .* steps\n +picture +site-check.png/,
  );
  const plan = picture();
  await shoal("check", "line.yaml", "--picture", "site-check.png");
  const profile = picture();
  expect([profile.toString("latin1", 1, 4), profile.equals(plan)]).toEqual(["PNG", false]);

  symlinkSync("site-check.png", join(folder, "link.png"));
  const link = await shoal("check", "site.yaml", "--picture", "link.png");
  expect([link.code, link.stderr, picture().equals(profile)]).toEqual([
    0,
    expect.stringMatching(/did not draw/),
    true,
  ]);
}, 60_000);

test("a picture that cannot be written leaves the case valid, and other files as they were", async () => {
  const { shoal, text, folder } = workspace({ "case.yaml": DAM_BREAK, "case-check.png": "mine" });
  for (const flags of [[], ["--picture", "none/plan.png"]]) {
    const { code, stdout, stderr } = await shoal("check", "case.yaml", ...flags);
    expect([code, stdout, stderr]).toEqual([
      0,
      expect.stringMatching(/is valid/),
      expect.stringMatching(/no picture.*--picture/),
    ]);
  }
  expect([text("case-check.png"), existsSync(join(folder, "none"))]).toEqual(["mine", false]);
}, 60_000);
