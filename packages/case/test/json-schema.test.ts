import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { Ajv } from "ajv";
import { parse } from "yaml";
import { caseJsonSchema } from "../src/schema/index.js";
import { BASE, line, load, refusal } from "./load.js";

const top = new URL("../../../", import.meta.url);
const schema = caseJsonSchema();
// Ajv checks the schema against draft 7, and refuses a keyword that it does not know.
const isValid = new Ajv({ allowUnionTypes: true, code: { optimize: false } }).compile(schema);

const cases = ["examples/", "examples/site/", "apps/web/src/gallery/"].flatMap((folder) =>
  readdirSync(new URL(folder, top)).flatMap((name) => (name.endsWith(".yaml") ? [folder + name] : [])),
);

test.each(cases)("%s is valid", (file) => {
  isValid(parse(readFileSync(new URL(file, top), "utf8")));
  expect(isValid.errors).toBeNull();
});

test.each([
  ["an empty section", `${BASE}scheme:\noutput:\n  maps:`],
  ["a title that is a number", `${BASE}title: 2007`],
  ["the key that points an editor at the schema", `${BASE}$schema: ./case.schema.json`],
  ["a station in brackets", `${line("channel")}output: { gauges: { every: 1, points: { a: [1], b: 2 } } }`],
])("%s is valid, as it is to Shoal", async (_, text) => {
  expect(isValid(parse(text))).toBe(true);
  await expect(load(text)).resolves.toHaveProperty("problem");
});

test.each([
  ["a misspelt key", `${BASE}friction: { maning: 0.03 }`, "/friction"],
  ["a key at the wrong depth", `${BASE}degree: 2`, ""],
  ["a key of other equations", `${BASE}width: 5`, ""],
  ["a mesh of other equations", `${BASE}equations: channel`, "/mesh"],
  ["unknown equations", `${BASE}equations: euler`, "/equations"],
  ["no time", BASE.split("\n")[0], ""],
  ["a nozzle with no gas", line("nozzle"), ""],
  ["a newer version", `${BASE}version: 2`, "/version"],
  ["a fractional degree", `${BASE}scheme: { degree: 1.5 }`, "/scheme/degree"],
  ["an unknown limiter", `${BASE}scheme: { limiter: minmod }`, "/scheme/limiter"],
  ["a negative interval", `${BASE}output: { every: -1 }`, "/output/every"],
  ["an unknown condition", `${BASE}boundaries: { left: outlet }`, "/boundaries/left"],
  ["a raster with no file", `${BASE}bed: { scale: -1 }`, "/bed"],
  [
    "a gauge with no y",
    `${BASE}output: { gauges: { every: 1, points: { a: [1] } } }`,
    "/output/gauges/points/a",
  ],
])("%s is marked, and Shoal refuses it too", async (_, text, place) => {
  expect(isValid(parse(text))).toBe(false);
  expect(isValid.errors[0].instancePath).toBe(place);
  expect((await refusal(text)).remedy).not.toBe("");
});
