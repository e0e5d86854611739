/** Keeps a signal from leaving some files written and others not. */
import { constants } from "node:os";
import { setImmediate } from "node:timers/promises";
import { complain } from "./terminal.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** `work` must be synchronous. A signal that comes meanwhile ends the process once it has reported. */
export async function uninterrupted<T>(work: () => T): Promise<T> {
  const end = (signal: NodeJS.Signals): void => {
    complain(`stopped by ${signal}, after every change listed was made`);
    process.on("exit", () => (process.exitCode = 128 + constants.signals[signal]));
  };
  for (const signal of SIGNALS) process.on(signal, end);
  try {
    return work();
  } finally {
    // The first turn of the event loop may already be past its look for signals.
    await setImmediate();
    await setImmediate();
    for (const signal of SIGNALS) process.off(signal, end);
  }
}
