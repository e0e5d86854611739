/** Ways to measure. Rivals take turns, so that a busy machine slows them alike. */
import { spawnSync } from "node:child_process";
import { GCProfiler, getHeapStatistics } from "node:v8";
import { Bench } from "tinybench";

export interface Row {
  work: string;
  figures: string;
  result: string;
  target: string;
  holds: boolean;
}

export function median(values: number[]) {
  return values.toSorted((a, b) => a - b)[values.length >> 1] ?? NaN;
}

/** The median of several turns, for each rival in order. */
export function inTurns(turns: number, rivals: (() => number)[]) {
  const rounds = Array.from({ length: turns }, () => rivals.map((measure) => measure()));
  return rivals.map((_, index) => median(rounds.map((round) => round[index] ?? NaN)));
}

/** Mean milliseconds for each call, garbage collection included. */
export function timed(work: () => unknown) {
  return () => {
    const bench = new Bench({
      time: 300,
      iterations: 3,
      warmupTime: 200,
      warmupIterations: 1,
      throws: true,
    });
    const [task] = bench.add("work", work, { async: false }).runSync();
    return task && "latency" in task.result ? task.result.latency.mean : NaN;
  };
}

/** Bytes allocated: what the heap grew by, and what was collected meanwhile. */
export function allocated(work: () => unknown) {
  return () => {
    globalThis.gc?.();
    const profiler = new GCProfiler();
    profiler.start();
    const before = getHeapStatistics().used_heap_size;
    work();
    const grown = getHeapStatistics().used_heap_size - before;
    return profiler
      .stop()
      .statistics.reduce(
        (sum, { beforeGC, afterGC }) =>
          sum + beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
        grown,
      );
  };
}

// Loading extra certificates would double Node's start, and flatter every ratio to it.
const env = { ...process.env, NODE_EXTRA_CA_CERTS: undefined };

/** Milliseconds for a whole process, which must succeed. */
export function command(program: string, ...args: string[]) {
  return () => {
    const start = performance.now();
    const { status, stdout, stderr } = spawnSync(program, args, { encoding: "utf8", env });
    if (status !== 0) throw new Error(`${program} ${args.join(" ")} failed:\n${stdout}${stderr}`);
    return performance.now() - start;
  };
}

export function ratioRow(work: string, figures: string, ratio: number, most: number): Row {
  return {
    work,
    figures,
    result: `${ratio.toFixed(2)}×`,
    target: `${most}×`,
    holds: ratio <= most,
  };
}
