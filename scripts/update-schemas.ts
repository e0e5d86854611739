import { update } from "../generator/upstream/update.js";
import { UPSTREAM } from "./upstream.js";

const { exitCode, lines } = await update(UPSTREAM, process.argv.slice(2));
(exitCode === 0 ? console.log : console.error)(lines.join("\n"));
process.exitCode = exitCode;
