import type { InitFlags } from "./set-up-commands.js";
export async function init(_terrain: string, _flags: InitFlags): Promise<void> {}
