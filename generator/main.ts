import { run } from "./command.js";

const { exitCode, lines } = await run(process.argv.slice(2));
(exitCode === 0 ? console.log : console.error)(lines.join("\n"));
process.exitCode = exitCode;
