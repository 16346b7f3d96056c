/** Where the case files and the outside data are. `@shoal/verify/node` has one for the file system. */
export interface Shelf {
  /** A case's path, as `shoal run` takes it. */
  casePath(name: string): string;
  /** A file among the cases, such as `plane/vortex.yaml`. */
  readCase(name: string): Uint8Array | Promise<Uint8Array>;
  readonly dataFolder: string;
  hasData(name: string): boolean;
  readData(name: string): Uint8Array | Promise<Uint8Array>;
}
