// The speed of the reference itself, timed in this process by the `benchmark` package.
import { join } from 'node:path';
import { setImmediate } from 'node:timers/promises';
import Benchmark from 'benchmark';
import type { Program } from '../../reference/core/program.js';
import { check, compile, run } from '../../reference/index.js';
import { nodeHost } from '../host.js';
import { packageRoot } from '../../platform/package-root.js';
import type { Measurement, Series } from './formats.js';
import { summarise } from './measure.js';
import { BenchmarkFailure } from './programs.js';

/** One repetition; it gives the number of lines, steps or executions that it covered. */
type Work = () => number;

const images = 3;
/** Three images take the lock twice each: 6! / 2!^3 orders. */
const lockOrders = 90;
const mostSeconds = 2;

function load(...sources: string[]): Program {
  const files = sources.map((source) => join(packageRoot, source));
  const { program, diagnostics } = compile(files, {}, nodeHost);
  if (!program) throw new BenchmarkFailure(`does not compile: ${diagnostics[0].message}`);
  return program;
}

function parsing(): Work {
  const sources = ['pictures', 'jacobi', 'main'].map((name) => `examples/picture/${name}.f90`);
  const bytes = sources.flatMap((source) => [...(nodeHost.readFile(join(packageRoot, source)) ?? [])]);
  const lines = bytes.filter((byte) => byte === '\n'.charCodeAt(0)).length;
  return () => {
    load(...sources);
    return lines;
  };
}

function stepping(): Work {
  const program = load('examples/pi/leibniz.f90', 'examples/pi/main.f90');
  const options = { images, arguments: ['5000'], write: () => undefined };
  let steps = 0;
  run(program, { ...options, trace: () => steps++ }, nodeHost);
  return () => {
    if (run(program, options, nodeHost).status !== 0) throw new BenchmarkFailure('the sum for pi is wrong');
    return steps;
  };
}

function searching(): Work {
  const program = load('cases/perf/lock_orders.f90');
  return () => {
    const { verdict, outcomes, executions } = check(program, { images }, nodeHost);
    if (verdict === 'clean' && outcomes.length === lockOrders) return executions;
    throw new BenchmarkFailure(`the search is ${verdict} with ${outcomes.length} outcomes, not ${lockOrders}`);
  };
}

const rows = { parse_line: parsing, step: stepping, search_execution: searching };

export async function measureReference(rounds: number, shorten: number): Promise<Measurement[]> {
  const series: Series = {};
  for (const [row, prepare] of Object.entries(rows)) {
    const work = prepare();
    // Also the warm-up.
    const units = work();
    const { stats, error } = new Benchmark(row, work, { minSamples: rounds, maxTime: mostSeconds / shorten }).run();
    if (error) throw error;
    series[row] = stats.sample.map((seconds) => (seconds * 1e9) / units);
    // Lets a signal be handled.
    await setImmediate();
  }
  return summarise({ name: 'reference' }, [{ target: 'reference', images, series }], 'reference');
}
