import {
  type Index,
  math,
  maxOf,
  type PerPoint,
  perPoint,
  type Real,
  reduce,
  type Write,
} from "@shoal/kernel";
import type { Plan, Register } from "./registers.js";

export interface Carried {
  readonly result: PerPoint<string>;
  readonly largestOwed: Real;
  store(result: PerPoint<string>): Write[];
}

/**
 * Advances a state whose first part gains amounts too small for its last digit, as deep water does from light rain in
 * single precision. What does not fit is carried to the next stage in `register`, as in Kahan's summation.
 */
export function advanceWithCarry(
  state: Register,
  register: Register,
  plan: Plan,
  euler: PerPoint<string>,
  gain: (node: Index) => Real,
): Carried {
  const {
    points,
    components: [mass],
  } = state.field;
  const [main, carry] = [
    state.advance(euler),
    register.advance((i) => ({ owed: math`${register.source(i).owed} + ${gain(i)}` })),
  ];
  const settled = perPoint(points, (i) => {
    const [first, without] = [state.field.at(i, plan.baseSlot)[mass], main.result(i)];
    const change = math`${main.change(i)[mass]} + ${carry.result(i).owed}`;
    // A debt waits until there is water to pay it.
    const sum = math`max(${first} + ${change}, min(${without[mass]}, 0))`;
    return { ...without, [mass]: sum, owed: math`${change} - (${sum} - ${first})` };
  });
  return {
    result(i) {
      const { owed: _, ...conserved } = settled(i);
      return conserved;
    },
    ...reduce(points, (i) => ({ largestOwed: maxOf(math`abs(${settled(i).owed})`) })),
    store: (result) => [...carry.store((i) => ({ owed: settled(i).owed })), ...main.store(result)],
  };
}
