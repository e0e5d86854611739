#!/usr/bin/env node
/** The `workshop-defs` command. Each subcommand loads only what it needs. */
import { inspect } from "node:util";
import { Command, CommanderError, Option } from "commander";
import manifest from "../../package.json" with { type: "json" };
import { isSystemError } from "../node/disk.js";
import type { ImportOptions } from "../node/import.js";
import { KINDS } from "../node/locations.js";
import type { SynthOptions } from "../node/synth.js";
import { check, type CheckFlags } from "./check.js";
import { formats } from "./formats.js";
import { complain, EXIT } from "./terminal.js";

const kindOption = new Option(
  "--kind <kind>",
  "the kind, if not what the path or content says",
).choices(KINDS);

const program = new Command("workshop-defs")
  .description("Check and write the SDK definitions of Canonical's Workshop.")
  .version(manifest.version)
  .addHelpText("after", "\nExit codes: 0 fine, 1 errors or drift, 2 wrong use or unreadable input.")
  .exitOverride();

program
  .command("check")
  .description("check sdk.yaml and sdkcraft.yaml files")
  .argument("[path...]", "files, folders to search, or - for standard input", ["."])
  .addOption(kindOption)
  .addOption(
    new Option("--format <format>", "how to report").choices(Object.keys(formats)).default("text"),
  )
  .option("--strict", "fail on warnings too")
  .action(async (paths: string[], flags: CheckFlags) => {
    process.exitCode = await check(paths, flags);
  });

program
  .command("synth")
  .description("write the files of the builders that a config exports")
  .argument("[file]", "the config (default: workshop-defs.config.ts)")
  .option("--dir <dir>", "the folder to write to", ".")
  .option("--check", "write nothing, and fail if a file is out of date")
  .option("--force", "overwrite files that this config did not write, and remove unclaimed orphans")
  .option("--strict", "fail on warnings too")
  .action(async (file: string | undefined, flags: SynthOptions) => {
    const { synthCommand } = await import("./synth.js");
    process.exitCode = await synthCommand(file, flags);
  });

program
  .command("import")
  .description("print a config for existing definitions and their hooks")
  .argument("<path...>", "files, folders to search, or - for standard input")
  .addOption(kindOption)
  .option("--dir <dir>", "the folder that synth will write to", ".")
  .option("--no-hooks", "leave hook files as they are")
  .action(async (paths: string[], flags: ImportOptions) => {
    const { importCommand } = await import("./import.js");
    process.exitCode = await importCommand(paths, flags);
  });

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") throw error;
});

program.parseAsync().catch((error: unknown) => {
  const isCommander = error instanceof CommanderError;
  if (!isCommander) complain(isSystemError(error) ? error.message : inspect(error));
  process.exitCode = isCommander && error.exitCode === 0 ? EXIT.fine : EXIT.misuse;
});
