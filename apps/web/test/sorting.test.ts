import { expect, test } from "@jest/globals";
import { zipSync } from "fflate";
import { unpacked } from "../src/page/files/archives.js";
import { casesAmong, namedBy, seenFrom, terrainAmong } from "../src/page/files/sorting.js";

/** Each file holds its own path, unless it is given a text. */
const filesAt = (paths, texts = {}) => new Map(paths.map((path) => [path, new Blob([texts[path] ?? path])]));

async function placed(text, paths) {
  const named = [...namedBy(text, filesAt(paths))];
  return Object.fromEntries(await Promise.all(named.map(async ([path, file]) => [path, await file.text()])));
}

test("a loose file goes where the case names it, with its companions", async () => {
  expect(await placed("bed: { file: ..\\gis\\dem.asc }", ["dem.asc", "DEM.PRJ", "other.prj"])).toEqual({
    "../gis/dem.asc": "dem.asc",
    "../gis/DEM.PRJ": "DEM.PRJ",
  });
});

test("a pattern takes a folder of its name, and never loose files", async () => {
  const text = "bed: [{ inside: houses/*.csv }]";
  expect(await placed(text, ["site/houses/a.csv", "site/extent.csv"])).toEqual({
    "houses/a.csv": "site/houses/a.csv",
  });
  expect(await placed(text, ["a.csv", "extent.csv"])).toEqual({});
});

test("of two files with one name, it takes the one at the path, or neither", async () => {
  expect(await placed("rain: { file: b/q.csv }", ["a/q.csv", "b/q.csv"])).toEqual({ "b/q.csv": "b/q.csv" });
  expect(await placed("rain: { file: q.csv }", ["a/q.csv", "b/q.csv"])).toEqual({});
});

test("cases and terrain are told from what comes with them", async () => {
  const texts = { "road.json": '{ "type": "Feature" }', "a/b.json": '{ "mesh": {} }' };
  const files = filesAt(["road.json", "a/b.json", "z.YML", "dem.prj", "extent.csv", "dem.tif"], texts);
  expect(await casesAmong(files)).toEqual(["z.YML", "a/b.json"]);
  expect(terrainAmong(files)).toBe("dem.tif");
  expect([...seenFrom("a/b.json", files).keys()].slice(0, 2)).toEqual(["../road.json", "b.json"]);
});

test("a ZIP stands for its contents, unless it is a shapefile or no archive", async () => {
  const archive = (...names) =>
    new Blob([zipSync(Object.fromEntries(names.map((name) => [name, new Uint8Array(1)])))]);
  const files = new Map([
    ["dem.zip", archive("dem/", "dem/a.asc", "dem/.DS_Store", "__MACOSX/dem/._a.asc")],
    ["roads.zip", archive("roads.shp", "roads.dbf")],
    ["cut.zip", new Blob(["PK"])],
  ]);
  expect([...(await unpacked(files)).keys()]).toEqual(["dem/a.asc", "roads.zip", "cut.zip"]);
});
