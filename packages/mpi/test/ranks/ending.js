// The last rank ends as the argument says, while the others wait for it.
import { joinTeam, launchOf, MpiError } from "../../dist/index.js";

const endings = {
  abort: (team) => team.abort("The last rank gives up.", 7),
  kill: () => process.kill(process.pid, "SIGKILL"),
  exit: () => process.exit(0),
};

try {
  const team = joinTeam(launchOf(process.env));
  if (team.rank === team.size - 1) endings[process.argv[2]](team);
  team.least(Float64Array.of(1));
  console.log("carried on");
} catch (error) {
  if (!(error instanceof MpiError)) throw error;
  console.error(`refused: ${error.message}`);
  process.exitCode = 2;
}
