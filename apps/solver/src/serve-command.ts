import { type Command, InvalidArgumentError } from "commander";

const DEFAULT_PORT = 8123;

export function addServeCommand(program: Command): void {
  program
    .command("serve")
    .description("serve the web page to this machine alone")
    .option("--port <n>", "the port, or 0 for any that is free", port, DEFAULT_PORT)
    .action(async (flags: { port: number }) => (await import("./serve.js")).serve(flags.port));
}

function port(text: string): number {
  if (/^\d+$/.test(text) && Number(text) <= 65_535) return Number(text);
  throw new InvalidArgumentError("Give a whole number from 0 to 65535.");
}
