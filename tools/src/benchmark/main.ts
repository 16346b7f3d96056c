import { availableParallelism, cpus } from "node:os";
import { runStudy, type Session, studies, tableText } from "@shoal/bench";
import { cpuRuntime } from "@shoal/cpu/node";
import { choose } from "@shoal/verify";
import { fileShelf } from "@shoal/verify/node";

const { gc } = globalThis;
if (!gc) throw new Error("Run node with --expose-gc.");

const session: Session = {
  host: `${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`,
  runtime: cpuRuntime({ threads: 1 }),
  cpu: cpuRuntime,
  shelf: fileShelf(),
  heap: { collect: () => gc(), usage: process.memoryUsage },
  full: true,
};

console.log(session.host);
for (const study of choose(studies, ["cost", "size", "threads"])) {
  const { title, table } = await runStudy(study, session);
  if (table) console.log(`\n${title}. ${table.title}\n\n${tableText(table)}`);
}
