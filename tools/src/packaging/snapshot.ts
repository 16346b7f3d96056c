import { run } from "./programs.js";
import { repository } from "./workspace.js";

/** Commits the working tree to a new bare repository, so that what is not yet committed is checked too. */
export async function snapshot(gitFolder: string): Promise<void> {
  // The user's hooks, signing and ignored files have no part in this.
  const settings = { cwd: repository, env: { GIT_CONFIG_GLOBAL: "/dev/null" } };
  const git = ["git", `--git-dir=${gitFolder}`, `--work-tree=${repository}`];
  const author = ["-c", "user.name=Shoal", "-c", "user.email="];
  await run(["git", "init", "--bare", "--initial-branch=main", gitFolder], settings);
  await run([...git, "add", "--all"], settings);
  await run([...git, ...author, "commit", "--message=Snapshot"], settings);
}
