/** What every WebGPU device allows. Only the size of a buffer is asked of the adapter. */
export const limits = {
  storageBuffers: 8,
  workgroupBytes: 16_384,
  workgroupThreads: 256,
  workgroupsPerDimension: 65_535,
  queriesPerSet: 4096,
} as const;

/** Everything on the device is a 32-bit word. */
export const wordBytes = 4;

/** WebGPU's flags, which are not globals in Node. */
export const bufferUsage = {
  mapRead: 0x1,
  copySource: 0x4,
  copyTarget: 0x8,
  uniform: 0x40,
  storage: 0x80,
  indirect: 0x100,
  queryResolve: 0x200,
} as const;
export const mapForReading = 0x1;
export const computeStage = 0x4;
