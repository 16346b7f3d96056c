import type { Primitive } from "../formula/operations.js";
import type { Blocks } from "./blocks.js";
import type { Signed, Value } from "./statements.js";

export const positive = (value: Value): Signed => ({ value, negated: false });
const flipped = ({ value, negated }: Signed, flip = true): Signed => ({ value, negated: negated !== flip });
const constantOf = ({ value }: Signed): number | undefined =>
  value.definition.kind === "constant" ? value.definition.value : undefined;

const comparisons: readonly Primitive[] = ["less", "lessOrEqual", "equal"];
const logic: readonly Primitive[] = ["and", "or", "not"];
const commutative: readonly Primitive[] = ["add", "multiply", "min", "max", "equal", "and", "or"];

/**
 * Puts operations in one canonical form, by identities that are exact but for the sign of zero. With signs
 * pulled out and operands ordered, f(a, b, n) and f(b, a, −n) share all that they have in common, so a flux
 * is written from one side and still costs one evaluation for both.
 */
export class Algebra {
  constructor(private readonly blocks: Blocks) {}

  constant(number: number): Signed {
    const value = Math.abs(number);
    return { value: this.blocks.define(`${value}`, { kind: "constant", value }, []), negated: number < 0 };
  }

  /** The number itself, with the sign applied and a mask turned into 1 or 0. */
  real(signed: Signed): Value {
    const { value, negated } = this.numeric(signed);
    return negated && constantOf(signed) !== 0 ? this.emit("negate", value) : value;
  }

  numeric(signed: Signed): Signed {
    if (!signed.value.isMask) return signed;
    return positive(this.emit("select", signed.value, this.constant(1).value, this.constant(0).value));
  }

  mask({ value }: Signed): Value {
    return value.isMask ? value : this.emit("not", this.emit("equal", value, this.constant(0).value));
  }

  operate(operation: Primitive, operands: readonly Signed[]): Signed {
    if (logic.includes(operation))
      return positive(this.emit(operation, ...operands.map((x) => this.mask(x))));
    if (operation === "select") return this.select(this.mask(operands[0]), operands[1], operands[2]);
    const [a, b] = operands.map((operand) => this.numeric(operand));
    switch (operation) {
      case "negate":
        return flipped(a);
      case "abs":
        return positive(this.emit("abs", a.value));
      case "add":
        return this.add(a, b);
      case "subtract":
        return this.add(a, flipped(b));
      case "multiply":
        return this.multiply(a, b);
      case "divide":
        return this.divide(a, b);
      default:
        return positive(this.emit(operation, ...operands.map((operand) => this.real(operand))));
    }
  }

  private add(a: Signed, b: Signed): Signed {
    if (constantOf(a) === 0) return b;
    if (constantOf(b) === 0) return a;
    if (a.value.id > b.value.id) return this.add(b, a);
    return {
      value: this.emit(a.negated === b.negated ? "add" : "subtract", a.value, b.value),
      negated: a.negated,
    };
  }

  private multiply(a: Signed, b: Signed): Signed {
    if (constantOf(a) === 1) return flipped(b, a.negated);
    if (constantOf(b) === 1) return flipped(a, b.negated);
    return { value: this.emit("multiply", a.value, b.value), negated: a.negated !== b.negated };
  }

  private divide(a: Signed, b: Signed): Signed {
    const divisor = constantOf(b);
    if (divisor && 2 ** Math.round(Math.log2(divisor)) === divisor) {
      return this.multiply(a, flipped(this.constant(1 / divisor), b.negated));
    }
    return { value: this.emit("divide", a.value, b.value), negated: a.negated !== b.negated };
  }

  private select(condition: Value, a: Signed, b: Signed): Signed {
    return positive(this.emit("select", condition, this.real(a), this.real(b)));
  }

  private emit(operation: Primitive, ...operands: Value[]): Value {
    if (commutative.includes(operation)) operands.sort((a, b) => a.id - b.id);
    const key = `${operation}(${operands.map(({ id }) => id)})`;
    const isMask = comparisons.includes(operation) || logic.includes(operation);
    return this.blocks.define(key, { kind: "operation", operation, operands }, operands, isMask);
  }
}
