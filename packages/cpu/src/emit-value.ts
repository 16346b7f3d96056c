import type { Index, Link } from "@shoal/kernel";
import type { Definition, Value } from "@shoal/kernel/internal";
import { ownPoint, slotStart } from "./emit-view.js";
import type { Frame } from "./frame.js";
import { constant, operation, vectorBytes } from "./simd.js";
import { doWhileBelow, get, i32, plus, set, times } from "./wat.js";

function linkAddress(link: Link, at: Index, frame: Frame): string {
  const { layout } = frame;
  const point = layout.simd.lanes === 4 ? frame.index(at) : `(i32.shr_u ${frame.index(at)} ${i32(1)})`;
  return plus(plus(i32(layout.addressOf(link)), times(get("$block"), layout.linkBlockBytes(link))), point);
}

/** A vector from each lane's own address, given as the operands of a load. */
function gather(address: (lane: number) => string, frame: Frame): string {
  const { lanes, laneBytes, floats, scalar } = frame.layout.simd;
  let vector = `(v128.load${8 * laneBytes}_zero ${address(0)})`;
  for (let lane = 1; lane < lanes; lane++) {
    vector = `(${floats}.replace_lane ${lane} ${vector} (${scalar}.load ${address(lane)}))`;
  }
  return vector;
}

function linked({ view, component, link, at }: Definition & { kind: "linked" }, frame: Frame): string {
  return gather((lane) => {
    const target = `(i32.load offset=${4 * lane} ${linkAddress(link, at, frame)})`;
    return `offset=${component * vectorBytes} ${plus(get(slotStart(view, lane, frame)), target)}`;
  }, frame);
}

function shared({ view, component, item }: Definition & { kind: "shared" }, frame: Frame): string {
  const { layout } = frame;
  const offset = layout.offsetOf(view.field, item, 0) + component * vectorBytes;
  const address = (lane: number): string => `offset=${offset} ${get(slotStart(view, lane, frame))}`;
  return view.isShared
    ? `(v128.load${8 * layout.simd.laneBytes}_splat ${address(0)})`
    : gather(address, frame);
}

function least(result: string, { view, component }: Definition & { kind: "least" }, frame: Frame): string {
  const { layout } = frame;
  const { field } = view;
  const { floats, lanes } = layout.simd;
  const cursor = frame.variable("cursor", "i32");
  const afterBlocks = (blocks: number): string =>
    plus(get(slotStart(view, 0, frame)), i32(layout.pointBytes(field) + blocks * layout.blockBytes(field)));
  const lesser = (a: string, b: string): string => operation("min", [a, b], layout.simd);
  const laneValues = Array.from(
    { length: lanes },
    (_, lane) => `(${floats}.splat (${floats}.extract_lane ${lane} ${get(result)}))`,
  );
  return [
    set(result, constant(Infinity, layout.simd)),
    set(cursor, afterBlocks(0)),
    doWhileBelow(cursor, layout.pointBytes(field), afterBlocks(layout.blocks(field.domain)), [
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
    case "shared":
      return set(name, shared(definition, frame));
    case "linked":
      return set(name, linked(definition, frame));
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
