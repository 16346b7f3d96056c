import type { Draft, Shape } from "../draft.js";
import type { ElementType, Model } from "./model.js";

export function readNodes2(model: Model, parametric: boolean): void {
  const { cursor } = model;
  const count = cursor.fitting(cursor.text(), "nodes", 4);
  cursor.source.checkLimit(cursor.place, count, "nodes");
  cursor.beginData();
  for (let node = 0; node < count; node++) {
    model.readPosition(cursor.natural());
    if (!parametric) continue;
    const dimension = cursor.natural();
    cursor.int();
    cursor.skipDoubles(dimension < 3 ? dimension : 0);
  }
}

export function readElements2(model: Model): void {
  const { cursor, draft } = model;
  const count = cursor.fitting(cursor.text(), "elements", 4);
  cursor.source.checkLimit(cursor.place, count, "elements");
  const addOnce = cellAdder(draft, count);
  const nodes: number[] = [];
  const readRest = (place: number, number: number, type: ElementType, tags: number): void => {
    const physical = tags > 0 ? cursor.int() : 0;
    for (let tag = 1; tag < tags; tag++) cursor.int();
    for (let k = 0; k < type.nodes; k++) nodes[k] = cursor.natural();
    model.addToGroup(physical, type, nodes, type.shape ? addOnce(place, number, type.shape, nodes) : -1);
  };
  cursor.beginData();
  for (let left = count; left > 0; ) {
    if (cursor.source.binary) {
      const type = model.elementType(cursor.int(), "an element");
      const [size, tags] = [cursor.natural(), cursor.natural()];
      if (size > left) throw cursor.error(`a block has ${size} elements, but only ${left} are still to come`);
      for (let k = 0; k < size; k++, left--) {
        const number = cursor.natural();
        readRest(cursor.place, number, type, tags);
      }
    } else {
      const number = cursor.natural();
      readRest(cursor.place, number, model.elementType(cursor.int(), `element ${number}`), cursor.natural());
      left--;
    }
  }
}

/** This version lists an element again, under a new number, for each group. A hash table finds the first. */
function cellAdder(draft: Draft, most: number): Draft["addElement"] {
  const bits = Math.ceil(Math.log2(2 * most + 2));
  const table = new Int32Array(2 ** bits).fill(-1);
  const hasCorners = (cell: number, shape: Shape, nodes: ArrayLike<number>): boolean => {
    if (draft.shapes[cell] !== shape) return false;
    const start = draft.elements.start.at(cell);
    for (let own = 0; own < shape.corners; own++) {
      let k = 0;
      while (k < shape.corners && nodes[k] !== draft.connections.at(start + own)) k++;
      if (k === shape.corners) return false;
    }
    return true;
  };
  return (place, number, shape, nodes) => {
    let hash = 0;
    for (let k = 0; k < shape.corners; k++) hash = (hash + scramble(nodes[k])) | 0;
    let slot = hash >>> (32 - bits);
    for (; table[slot] >= 0; slot = (slot + 1) % table.length) {
      if (hasCorners(table[slot], shape, nodes)) return table[slot];
    }
    table[slot] = draft.addElement(place, number, shape, nodes);
    return table[slot];
  };
}

function scramble(number: number): number {
  const mixed = Math.imul(number ^ (number / 2 ** 32), 0x9e3779b1);
  return Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b);
}
