/** What the first column of a table measures: how to tell its header, and how to speak of it. */
export interface Axis {
  /** Such as "time". */
  readonly noun: string;
  /** Such as "seconds". */
  readonly unit: string;
  /** The remedy for a first column that holds something else. */
  readonly give: string;
  /** A header cell that may name the axis, or its unit. */
  readonly likelyName: RegExp;
  /** A header cell, in lower case and without its unit, that can name nothing else. */
  readonly sureName: RegExp;
  /** A part of a longer name that still points to the axis. */
  readonly hint: RegExp;
  /** A header cell that states another unit. */
  readonly otherUnit: RegExp;
  /** What is wrong with a date in the first column. */
  readonly strayDate: string;
  /** How many columns it takes, if more than one. */
  readonly columns?: number;
  /** Throws unless the last of these rows may follow those before it. */
  checkOrder(file: string, positions: Float64Array, lines: Int32Array, row: number): void;
}
