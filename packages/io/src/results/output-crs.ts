/** What a writer needs of a coordinate system. The result of `parseCrs` has it all. */
export interface OutputCrs {
  readonly epsg?: number;
  readonly wkt: string;
  readonly isGeographic: boolean;
  /** The length of one unit of x and y in a projected system: 1 unless given. */
  readonly metresPerUnit?: number;
}
