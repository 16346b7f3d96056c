/** Where the case files and the outside data are. `@shoal/verify/node` has one for the file system. */
export interface Shelf {
  /** A case's path, as `shoal run` takes it. */
  casePath(name: string): string;
  /** A file among the cases, such as `plane/vortex.yaml`. */
  readCase(name: string): Uint8Array | Promise<Uint8Array>;
  /** As messages and commands name it. */
  readonly dataFolder: string;
  /** The data's names are from the top of their folder, such as `monai/Benchmark_2_input.txt`. */
  hasData(name: string): boolean;
  /** The names in a folder of the data, or none where there is no such folder. */
  listData(folder: string): string[];
  readData(name: string): Uint8Array | Promise<Uint8Array>;
}

/** Why work that needs these files is skipped, or undefined if all are there. */
export function lackOfData(shelf: Shelf, files: readonly string[] = []): string | undefined {
  const absent = files.filter((file) => !shelf.hasData(file));
  if (absent.length === 0) return undefined;
  const others = absent.length > 1 ? ` and ${absent.length - 1} more` : "";
  return `${shelf.dataFolder} lacks ${absent[0]}${others}; give their folder with --data`;
}
