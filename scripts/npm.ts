/** Runs npm from a script that npm started. */
import { execFileSync } from "node:child_process";

/** @throws If it fails. */
export function npm(args: readonly string[], cwd = "."): void {
  const { npm_execpath: cli } = process.env;
  if (cli === undefined) throw new Error("Start this script with npm run.");
  execFileSync(process.execPath, [cli, ...args], { cwd, stdio: "inherit" });
}
