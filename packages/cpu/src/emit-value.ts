import type { Index, Link } from "@shoal/kernel";
import type { Definition, Value, View } from "@shoal/kernel/lowering";
import type { Frame } from "./frame.js";
import { constant, operation, vectorBytes } from "./simd.js";
import { doWhileBelow, get, i32, plus, set, times } from "./wat.js";

const slotStart = (view: View, frame: Frame): string => frame.variable(`slot${view.id}`, "i32");
const blockStart = (view: View, frame: Frame): string => frame.variable(`block${view.id}`, "i32");

export function emitView(view: View, frame: Frame): string {
  const { layout } = frame;
  const { field } = view;
  const { floats, scalar } = layout.simd;
  const { definition } = view.slot;
  const slot =
    definition.kind === "constant"
      ? i32(definition.value)
      : `(i32.trunc_${scalar}_s (${floats}.extract_lane 0 ${get(frame.value(view.slot))}))`;
  const block = plus(times(get("$block"), layout.blockBytes(field)), i32(layout.offsetOf(field, 0, 0)));
  return [
    set(slotStart(view, frame), plus(i32(layout.addressOf(field)), times(slot, layout.slotBytes(field)))),
    set(blockStart(view, frame), plus(get(slotStart(view, frame)), block)),
  ].join("\n");
}

/** The operands of a load or store at a point of the current block. */
export function ownPoint(view: View, component: number, at: Index, frame: Frame): string {
  const point = times(frame.index(at), view.field.components.length);
  return `offset=${component * vectorBytes} ${plus(get(blockStart(view, frame)), point)}`;
}

function linkAddress(link: Link, at: Index, frame: Frame): string {
  const { layout } = frame;
  const point = layout.simd.lanes === 4 ? frame.index(at) : `(i32.shr_u ${frame.index(at)} ${i32(1)})`;
  return plus(plus(i32(layout.addressOf(link)), times(get("$block"), layout.linkBlockBytes(link))), point);
}

function gather({ view, component, link, at }: Definition & { kind: "linked" }, frame: Frame): string {
  const { lanes, laneBytes, floats, scalar } = frame.layout.simd;
  const address = (lane: number): string => {
    const target = `(i32.load offset=${4 * lane} ${linkAddress(link, at, frame)})`;
    return `offset=${component * vectorBytes} ${plus(get(slotStart(view, frame)), target)}`;
  };
  let vector = `(v128.load${8 * laneBytes}_zero ${address(0)})`;
  for (let lane = 1; lane < lanes; lane++) {
    vector = `(${floats}.replace_lane ${lane} ${vector} (${scalar}.load ${address(lane)}))`;
  }
  return vector;
}

function least(result: string, { view, component }: Definition & { kind: "least" }, frame: Frame): string {
  const { layout } = frame;
  const { field } = view;
  const { floats, lanes } = layout.simd;
  const cursor = frame.variable("cursor", "i32");
  const afterItems = (items: number): string =>
    plus(get(slotStart(view, frame)), i32(layout.offsetOf(field, items, 0)));
  const lesser = (a: string, b: string): string => operation("min", [a, b], layout.simd);
  const laneValues = Array.from(
    { length: lanes },
    (_, lane) => `(${floats}.splat (${floats}.extract_lane ${lane} ${get(result)}))`,
  );
  return [
    set(result, constant(Infinity, layout.simd)),
    set(cursor, afterItems(0)),
    doWhileBelow(cursor, layout.pointBytes(field), afterItems(layout.blocks(field.domain) * lanes), [
      set(result, lesser(get(result), `(v128.load offset=${component * vectorBytes} ${get(cursor)})`)),
    ]),
    set(result, laneValues.reduce(lesser)),
  ].join("\n");
}

const isZero = ({ definition }: Value): boolean => definition.kind === "constant" && definition.value === 0;

function compute(definition: Definition & { kind: "operation" }, frame: Frame): string {
  const operands = definition.operands.map((operand) => get(frame.value(operand)));
  if (definition.operation === "select") {
    // A choice against zero takes one instruction in place of three.
    const [condition, whenTrue, whenFalse] = operands;
    if (isZero(definition.operands[2])) return `(v128.and ${whenTrue} ${condition})`;
    if (isZero(definition.operands[1])) return `(v128.andnot ${whenFalse} ${condition})`;
  }
  return operation(definition.operation, operands, frame.layout.simd);
}

export function emitValue(value: Value, frame: Frame): string {
  const { layout } = frame;
  const { simd } = layout;
  const { definition } = value;
  const name = frame.value(value);
  switch (definition.kind) {
    case "constant":
      return set(name, constant(definition.value, simd));
    case "operation":
      return set(name, compute(definition, frame));
    case "table":
      return set(
        name,
        `(v128.load offset=${layout.tableAddress(definition.values)} ${frame.index(definition.at)})`,
      );
    case "local":
      return set(name, `(v128.load ${frame.scratch(definition.local, frame.index(definition.at))})`);
    case "own":
      return set(
        name,
        `(v128.load ${ownPoint(definition.view, definition.component, definition.at, frame)})`,
      );
    case "shared": {
      const { view, item, component } = definition;
      const offset = layout.offsetOf(view.field, item, 0) + component * vectorBytes;
      return set(
        name,
        `(v128.load${8 * simd.laneBytes}_splat offset=${offset} ${get(slotStart(view, frame))})`,
      );
    }
    case "linked":
      return set(name, gather(definition, frame));
    case "isLinked": {
      const load = simd.lanes === 4 ? "v128.load" : "v128.load32x2_u";
      const targets = `(${load} ${linkAddress(definition.link, definition.at, frame)})`;
      return set(name, `(${simd.integers}.ne ${targets} ${constant(0, simd)})`);
    }
    case "least":
      return least(name, definition, frame);
    case "reduced":
      return "";
  }
}
