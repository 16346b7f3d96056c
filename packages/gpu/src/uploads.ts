import { wordBytes } from "./limits.js";
import type { Usage } from "./usage.js";

/** Words in a buffer on the device. */
export interface Range {
  readonly buffer: GPUBuffer;
  readonly start: number;
  readonly words: number;
}

interface Run {
  readonly buffer: GPUBuffer;
  readonly start: number;
  words: number;
  data: Int32Array<ArrayBuffer>;
}

/** Staged data are sent once they pass 16 MiB, so that the host does not hold a second copy of everything. */
const mostStagedWords = 2 ** 22;

/** Writes that wait to be sent. One that goes on where the last of its stream ended joins it. */
export class Uploads {
  private runs: Run[] = [];
  private readonly latest = new Map<object, Run>();
  private words = 0;

  constructor(private readonly usage: Usage) {}

  get isFull(): boolean {
    return this.words > mostStagedWords;
  }

  /** Gives the place to put the words in. Different streams must not overlap. */
  stage(stream: object, { buffer, start, words }: Range): Int32Array<ArrayBuffer> {
    let run = this.latest.get(stream);
    if (!run || run.start + run.words !== start) {
      run = { buffer, start, words: 0, data: new Int32Array(words) };
      this.runs.push(run);
      this.latest.set(stream, run);
    } else if (run.words + words > run.data.length) {
      const larger = new Int32Array(2 * run.words + words);
      larger.set(run.data);
      run.data = larger;
    }
    run.words += words;
    this.words += words;
    return run.data.subarray(run.words - words, run.words);
  }

  send(queue: GPUQueue): void {
    for (const { buffer, start, words, data } of this.runs)
      queue.writeBuffer(buffer, start * wordBytes, data, 0, words);
    this.usage.uploads += this.runs.length;
    this.usage.bytesUploaded += this.words * wordBytes;
    this.runs = [];
    this.latest.clear();
    this.words = 0;
  }
}
