import type { Exhibit } from "../gallery/index.js";

/** A case that the page holds. Its edits last while another is shown. */
export interface Project {
  readonly name: string;
  readonly original: string;
  text: string;
  files: ReadonlyMap<string, Blob>;
  readonly exhibit?: Exhibit;
  /** What was made up for a terrain that came alone. */
  readonly choices?: readonly string[];
}
