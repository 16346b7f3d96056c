export type Setting =
  null | boolean | number | string | readonly Setting[] | { readonly [key: string]: Setting };

/** Changes to a case by key path, as `--set` makes them. Null removes a key. */
export type Variant = Readonly<Record<string, Setting>>;

export function assignments(variant: Variant): string[] {
  return Object.entries(variant).map(([key, value]) => `${key}=${yamlOf(value)}`);
}

function yamlOf(value: Setting): string {
  const isWord = typeof value === "string" && /^(?!null$|true$|false$)[a-z][\w-]*$/.test(value);
  return isWord ? value : JSON.stringify(value);
}

/** A line for a POSIX shell. */
export function commandLine(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`))
    .join(" ");
}
