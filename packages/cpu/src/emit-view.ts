import type { Index } from "@shoal/kernel";
import type { View } from "@shoal/kernel/internal";
import type { Frame } from "./frame.js";
import { constant, operation, vectorBytes } from "./simd.js";
import { doWhileBelow, get, i32, plus, set, times } from "./wat.js";

/** The variable that holds where a lane's slot starts. */
export const slotStart = (view: View, lane: number, frame: Frame): string =>
  frame.variable(`slot${view.id}_${view.isShared ? 0 : lane}`, "i32");

/** Where the lanes' slots differ, this is a copy in scratch memory, so that loops need not know. */
const blockStart = (view: View, frame: Frame): string => frame.variable(`block${view.id}`, "i32");

const lanesOf = ({ isShared }: View, { layout }: Frame): number[] =>
  Array.from({ length: isShared ? 1 : layout.simd.lanes }, (_, lane) => lane);

function slotNumber({ slot }: View, lane: number, frame: Frame): string {
  if (slot.definition.kind === "constant") return i32(slot.definition.value);
  const { simd } = frame.layout;
  // The sum has the whole number in its lowest bits, and needs none of a conversion's checks.
  const shifted = operation("add", [get(frame.value(slot)), constant(2 ** simd.mantissaBits, simd)], simd);
  return `(i16x8.extract_lane_u ${(lane * simd.laneBytes) / 2} ${shifted})`;
}

function blockInSlot(view: View, lane: number, frame: Frame): string {
  const { layout } = frame;
  const block = plus(times(get("$block"), layout.blockBytes(view.field)), i32(layout.pointBytes(view.field)));
  return plus(get(slotStart(view, lane, frame)), block);
}

/** Moves a block between its lanes' slots and its copy, if the slots differ. */
function copied(view: View, frame: Frame, direction: "in" | "out"): string {
  const { layout } = frame;
  const { scalar, laneBytes } = layout.simd;
  const lanes = lanesOf(view, frame);
  const differences = lanes
    .slice(1)
    .map((lane) => `(i32.ne ${get(slotStart(view, 0, frame))} ${get(slotStart(view, lane, frame))})`);
  const [cursor, bytes] = [frame.variable("cursor", "i32"), layout.blockBytes(view.field)];
  const blocks = lanes.map((lane) => frame.variable(`lane${lane}`, "i32"));
  const moves = lanes.map((lane) => {
    const [stored, copy] = [blocks[lane], blockStart(view, frame)].map(
      (start) => `offset=${lane * laneBytes} ${plus(get(start), get(cursor))}`,
    );
    const [to, from] = direction === "in" ? [copy, stored] : [stored, copy];
    return `(${scalar}.store ${to} (${scalar}.load ${from}))`;
  });
  const steps = [
    set(blockStart(view, frame), plus(get("$scratch"), i32(frame.reserve(view, bytes)))),
    ...lanes.map((lane) => set(blocks[lane], blockInSlot(view, lane, frame))),
    set(cursor, i32(0)),
    doWhileBelow(cursor, vectorBytes, i32(bytes), moves),
  ];
  return `(if ${differences.reduce((a, b) => `(i32.or ${a} ${b})`)} (then\n${steps.join("\n")}))`;
}

/** `isOwn` says whether the kernel reads or writes the view at its own items. */
export function emitView(view: View, frame: Frame, isOwn: boolean): string {
  const { layout } = frame;
  const { field } = view;
  const starts = lanesOf(view, frame).map((lane) =>
    set(
      slotStart(view, lane, frame),
      plus(i32(layout.addressOf(field)), times(slotNumber(view, lane, frame), layout.slotBytes(field))),
    ),
  );
  if (!isOwn) return starts.join("\n");
  const block = set(blockStart(view, frame), blockInSlot(view, 0, frame));
  return [...starts, block, view.isShared ? "" : copied(view, frame, "in")].join("\n");
}

/** Follows a write. */
export const emitWriteBack = (view: View, frame: Frame): string =>
  view.isShared ? "" : copied(view, frame, "out");

/** The operands of a load or store at a point of the current block. */
export function ownPoint(view: View, component: number, at: Index, frame: Frame): string {
  const point = times(frame.index(at), view.field.components.length);
  return `offset=${component * vectorBytes} ${plus(get(blockStart(view, frame)), point)}`;
}
