import type { Field, Term } from "../problem.js";

/** One harmonic of a tide. */
export interface Constituent {
  /** In seconds. */
  readonly period: number;
  /** In metres. It and the phase may vary along the boundary. */
  readonly amplitude: Field;
  /** The lag behind time 0, in degrees. */
  readonly phase?: Field;
}

/** A mean level and harmonics, as `tide` takes them. */
export interface Tide {
  readonly constituents: readonly Constituent[];
  /** The default is 0. */
  readonly mean?: number;
  /** The seconds over which the tide grows from nothing, along half a cosine. The default is 0. */
  readonly ramp?: number;
  /** When the ramp begins. The default is 0. */
  readonly start?: number;
}

const functionOf = (field: Field): Exclude<Field, number> =>
  typeof field === "number" ? () => field : field;

/** The level mean + ramp × Σ amplitude × cos(2πt / period − phase), for a `level` or `wave` boundary. */
export function tide({ constituents, mean = 0, ramp = 0, start = 0 }: Tide): Term[] {
  const grown = (time: number): number =>
    time < start + ramp ? Math.sin((Math.PI * (time - start)) / (2 * ramp)) ** 2 : 1;
  const waves = constituents.flatMap(({ period, amplitude, phase = 0 }) =>
    [Math.cos, Math.sin].map(
      (wave): Term => ({
        series: (time) => grown(time) * wave((2 * Math.PI * time) / period),
        pattern: (...at) => functionOf(amplitude)(...at) * wave((Math.PI * functionOf(phase)(...at)) / 180),
      }),
    ),
  );
  return [{ series: mean, pattern: 1 }, ...waves];
}
