const UNITS: readonly (readonly [RegExp, number])[] = [
  [/^(m|met(re|er)s?)$/i, 1],
  [/^(km|kilomet(re|er)s?)$/i, 1000],
  [/^(cm|centimet(re|er)s?)$/i, 0.01],
  [/^(mm|millimet(re|er)s?)$/i, 0.001],
  [/^(ft|f(oo|ee)t|international[ _]f(oo|ee)t)$/i, 0.3048],
  [/^(us[-_ ](survey[_ ])?(ft|f(oo|ee)t)|ftus|foot_us)$/i, 1200 / 3937],
];

/** The length of a unit as files word it, such as "ft" or "metre". Undefined for any other text. */
export function metresIn(unit: string): number | undefined {
  return UNITS.find(([name]) => name.test(unit.trim()))?.[1];
}
