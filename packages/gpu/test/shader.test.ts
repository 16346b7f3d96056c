import { expect, test } from "@jest/globals";
import { maxDegree } from "@shoal/dg";
import { estimateMemory, limiters, methods, nodeFamilies } from "@shoal/dg/internal";
import { Field, kernel, math, maxOf, perPoint, reduce, sumOverPairs, table, write } from "@shoal/kernel";
import { assemble } from "../src/assemble.js";

test("every scheme at its highest degree fits WebGPU's default limits, with two elements a workgroup", () => {
  const choices = [];
  const note = (choice) => choices.push(choice) && choice.suggested;
  const runtime = { precision: "f32", bytesFor: (kernels) => assemble(kernels, 2 ** 27, note).layout.bytes };
  for (const method of methods) {
    for (const limiter of method === "modal" ? ["none"] : limiters) {
      for (const nodes of nodeFamilies) {
        const scheme = { method, limiter, nodes, degree: maxDegree("shallow-water", method) };
        estimateMemory({ elements: 1000, curved: true, scheme }, runtime);
      }
    }
  }
  // The modal method at degree 7 has 64 nodes, and 27 Lobatto points on its faces.
  expect(Math.max(...choices.map(({ threadsPerElement }) => threadsPerElement))).toBe(91);
  expect(Math.min(...choices.map(({ most }) => most))).toBeGreaterThanOrEqual(2);
});

test("the shader of a small kernel", () => {
  const elements = { name: "elements", items: 100 };
  const state = new Field("state", elements, ["u"], { points: 3 });
  const weight = table([0.5, 0.25]);
  const energy = perPoint(3, (i) => ({ e: math`${state.at(i).u}^2` }));
  const { peak } = reduce(3, (i) => ({ peak: maxOf(energy(i).e) }));
  const graph = { first: Int32Array.of(0, 1), second: Int32Array.of(1, 2) };
  const exchange = (i, j, pair) => {
    const flux = math`${weight(pair)} * (${energy(i).e} + ${energy(j).e})`;
    return [{ u: math`-${flux}` }, { u: flux }];
  };
  const change = sumOverPairs(3, graph, exchange, { onlyIf: math`${peak} > 0` });
  const only = kernel("small", elements, [
    write(state, (i) => ({ u: math`${state.at(i).u} + ${change(i).u}` })),
  ]);
  expect(assemble([only], 2 ** 27).kernels.get(only).shaders[0].code).toMatchInlineSnapshot(`
"struct Gate { isOpen: u32, infinityBits: u32 }
@group(0) @binding(0) var<uniform> gate: Gate;
@group(0) @binding(1) var<storage, read> tables: array<u32>;
@group(0) @binding(2) var<storage, read_write> memory0: array<u32>;
var<workgroup> scratch: array<f32, 126>;

@compute @workgroup_size(126)
fn main(@builtin(workgroup_id) place: vec3u, @builtin(local_invocation_index) thread: u32) {
  let group = place.y * 3 + place.x;
  if (gate.isOpen == 0 || group >= 3) { return; }
  let infinityBits = gate.infinityBits;
  let infinity = bitcast<f32>(infinityBits);
  let element = thread / 3;
  let lane = thread % 3;
  let position = group * 42 + element;
  let item = min(position, 99);
  var kept0: f32;
  var kept1: f32;
  let v0 = 0f;
  {
    let i0 = lane;
    let v6 = bitcast<f32>(memory0[item * 3 + i0]);
    let v7 = v6 * v6;
    scratch[element * 3 + i0] = v7;
  }
  workgroupBarrier();
  var v3 = -infinity;
  for (var i1 = 0u; i1 < 3; i1++) {
    let v8 = scratch[element * 3 + i1];
    v3 = max(v3, select(v3, v8, ((bitcast<u32>(v8) & 0x7fffffff) <= infinityBits)));
  }
  let v9 = (v0 < v3) & ((bitcast<u32>(v3) & 0x7fffffff) <= infinityBits);
  if (v9) {
    {
      let point = lane;
      var sum0 = 0f;
      let turns = tables[2 + point];
      for (var turn = 0u; turn < turns; turn++) {
        let entry = tables[2 + (turn + 1) * 3 + point];
        let isSecond = (entry & 1) == 1;
        let other = (entry >> 1) & 4095;
        let i2 = select(point, other, isSecond);
        let i3 = select(other, point, isSecond);
        let i4 = entry >> 13;
        let v14 = scratch[element * 3 + i2];
        let v13 = bitcast<f32>(tables[i4]);
        let v15 = scratch[element * 3 + i3];
        let v16 = v14 + v15;
        let v17 = v13 * v16;
        sum0 += select(-v17, v17, isSecond);
      }
      kept0 = sum0;
    }
  }
  {
    let i5 = lane;
    let v2 = bitcast<f32>(memory0[item * 3 + i5]);
    let v18 = kept0;
    let v19 = select(v0, v18, v9);
    let v20 = v2 + v19;
    kept1 = v20;
  }
  storageBarrier();
  if (position < 100) {
    {
      let point = lane;
      memory0[item * 3 + point] = bitcast<u32>(kept1);
    }
  }
}"
`);
});
