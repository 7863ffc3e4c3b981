import { setImmediate } from 'node:timers/promises';
import pLimit from 'p-limit';
import { requireTarget, tryCase } from '../conform/index.js';
import type { Limits } from '../conform/on-toolchain.js';
import { describeResult, featureTable } from '../conform/report.js';
import type { Result } from '../conform/results.js';
import { loadCases, type Case, type Selection } from '../suite/cases.js';
import { bundledSuite } from '../suite/files.js';
import { startProgress } from './progress.js';

export interface ConformOptions extends Limits, Selection {
  readonly target?: readonly string[];
  readonly suite?: string;
  readonly jobs: number;
  readonly json?: boolean;
}

async function tryAll(cases: readonly Case[], target: string, options: ConformOptions): Promise<Result[]> {
  const progress = startProgress(target, cases.length);
  const limit = pLimit(options.jobs);
  try {
    const tryOne = async (item: Case): Promise<Result[]> => {
      const tried = await tryCase(item, target, options);
      progress.increment();
      // The reference never yields, and would starve the bar and the signal handlers.
      await setImmediate();
      return tried;
    };
    return (await Promise.all(cases.map((item) => limit(tryOne, item)))).flat();
  } finally {
    limit.clearQueue();
    progress.stop();
  }
}

function repeatCommand(result: Result, { suite, repeat }: ConformOptions): string {
  const extras = (suite ? ` --suite ${JSON.stringify(suite)}` : '') + (repeat > 1 ? ` --repeat ${repeat}` : '');
  return `coracle conform --target ${result.target}${extras} ${result.case}`;
}

export async function conform(filters: string[], options: ConformOptions): Promise<number> {
  const targets = options.target ?? ['native'];
  targets.forEach(requireTarget);
  const cases = loadCases(options.suite ?? bundledSuite, { ...options, filters });
  // Exiting, unlike dying of the signal, ends the running cases and removes their files.
  process.once('SIGINT', () => process.exit(130)).once('SIGTERM', () => process.exit(143));
  const results: Result[] = [];
  for (const target of targets) {
    const own = await tryAll(cases, target, options);
    results.push(...own);
    if (options.json) continue;
    const shown = new Set<string>();
    for (const result of own.filter(({ result }) => result === 'fail' || result === 'unsupported')) {
      if (!shown.has(result.case)) process.stdout.write(describeResult(result, repeatCommand(result, options)));
      shown.add(result.case);
    }
    process.stdout.write(featureTable(target, own));
  }
  if (options.json) process.stdout.write(`${JSON.stringify({ version: 1, results }, null, 2)}\n`);
  const any = (kind: Result['result']): boolean => results.some(({ result }) => result === kind);
  if (any('fail')) return 1;
  return any('unsupported') || !(any('pass') || any('known-deviation')) ? 3 : 0;
}
