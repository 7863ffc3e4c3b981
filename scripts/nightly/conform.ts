// The suite on one target. Known deviations are listed for the toolchain versions that have a record, so only a case
// with a record for this version is held to them. Any other is held to the last night that ran it.
import { z } from 'zod';
import { currentRecord, readRecords } from '../../harness/conform/published/records.js';
import { resultKinds, worstOf } from '../../harness/conform/results.js';
import { groupBy } from '../../harness/grouping.js';
import { lastEndings, readHistory, type NightlyRun } from '../../harness/nightly/history.js';
import { loadCases } from '../../harness/suite/cases.js';
import { counted } from '../../harness/text.js';
import { root } from '../checkout.js';
import { coracle, type Execute } from './commands.js';
import { byStatus, describeCounts, ownTargets, type Conclusion } from './conclusions.js';

const trial = z.object({ case: z.string(), result: z.enum(resultKinds), fault: z.string().optional() });
const conformReport = z.object({
  targets: z.tuple([z.object({ version: z.string(), problem: z.string().optional() })]),
  results: z.array(trial),
});

type Trial = z.output<typeof trial>;

const mostNamed = 5;
const confirmingRuns = 3;

const worstByCase = (trials: readonly Trial[]): Trial[] =>
  [...groupBy(trials, (one) => one.case).values()].map(worstOf);

/** A deviation that is listed for every version may have gone in this one. */
const endingOf = ({ result, fault }: Trial): string =>
  fault === 'stale-deviation' ? 'pass' : result === 'unsupported' ? result : (fault ?? result);

const isTrouble = (one: Trial): boolean => ['fail', 'unsupported'].includes(one.result) && endingOf(one) !== 'pass';

function listed(title: string, items: readonly string[]): string[] {
  const others = items.length > mostNamed ? ` and ${items.length - mostNamed} more` : '';
  return items.length > 0 ? [`${title}: ${items.slice(0, mostNamed).join(', ')}${others}`] : [];
}

function recordedCases(target: string, toolchain: string): Set<string> {
  const record = readRecords(root).get(target);
  const cases = record?.toolchain === toolchain ? loadCases(root).filter((item) => currentRecord(record, item)) : [];
  return new Set(cases.map(({ name }) => name));
}

/** A case that fails only now and then would otherwise spoil every night after one on which it happened to pass. */
async function thatFailAgain(execute: Execute, target: string, names: readonly string[]): Promise<string[]> {
  if (names.length === 0) return [];
  const { stdout } = await execute(
    coracle('conform', '--json', '--target', target, '--repeat', `${confirmingRuns}`, ...names),
  );
  const steady = conformReport
    .parse(JSON.parse(stdout))
    .results.filter((one) => isTrouble(one) && one.fault !== 'flaky');
  return names.filter((name) => steady.some((one) => one.case === name));
}

async function againstLastNight(
  execute: Execute,
  tonight: NightlyRun['conformance'][number],
  trials: readonly Trial[],
  history: string,
): Promise<{ worse: string[]; lines: string[] }> {
  const { target, toolchain, cases } = tonight;
  const before = lastEndings(readHistory(history).runs, target, toolchain);
  const suspects = trials.filter((one) => before.get(one.case) === 'pass' && isTrouble(one)).map((one) => one.case);
  const worse = await thatFailAgain(execute, target, suspects);
  for (const one of trials) {
    cases[one.case] = suspects.includes(one.case) && !worse.includes(one.case) ? 'flaky' : endingOf(one);
  }
  const names = Object.keys(cases);
  const changed = names.filter((name) => before.has(name) && before.get(name) !== cases[name]);
  const described = (name: string): string => `${name} (${before.get(name)}, now ${cases[name]})`;
  const unseen = names.filter((name) => !before.has(name));
  const lines = [
    `${toolchain} has no record of ${counted(names.length, 'case')}: ${unseen.length} run for the first time, ${changed.length} changed`,
    ...listed('no longer passing', worse.map(described)),
    ...listed('other changes', changed.filter((name) => !worse.includes(name)).map(described)),
  ];
  return { worse, lines: names.length > 0 ? lines : [] };
}

/** Adds the endings of the cases that have no record to `run`. */
export async function conform(
  execute: Execute,
  target: string,
  settings: { readonly history: string; readonly case?: readonly string[] },
  run: NightlyRun,
): Promise<Conclusion> {
  const ended = await execute(coracle('conform', '--json', '--target', target, ...(settings.case ?? [])));
  if (!ended.stdout) return { ...byStatus(ended), result: 'failed' };
  const { targets, results } = conformReport.parse(JSON.parse(ended.stdout));
  const [{ version: toolchain, problem }] = targets;
  if (problem !== undefined) return { result: 'failed', summary: `a trivial program fails:\n${problem}` };
  const recorded = recordedCases(target, toolchain);
  const isHeldToSuite = (one: Trial): boolean =>
    target === 'reference' || recorded.has(one.case) || one.fault === 'stale-golden';
  const trials = worstByCase(results);
  const held = trials.filter(isHeldToSuite);
  const failing = held.filter(({ result }) => result === 'fail').map((one) => one.case);
  const tonight = { target, toolchain, cases: {} };
  const unrecorded = trials.filter((one) => !isHeldToSuite(one) && one.result !== 'skipped');
  const { worse, lines } = await againstLastNight(execute, tonight, unrecorded, settings.history);
  if (unrecorded.length > 0) run.conformance.push(tonight);
  // Another toolchain need not have every feature.
  const isUndecided =
    trials.every(({ result }) => result === 'skipped' || result === 'unsupported') ||
    (ownTargets.includes(target) && held.some(({ result }) => result === 'unsupported'));
  const counts = [...groupBy(trials, ({ result }) => result)].map(([kind, { length }]): [string, number] => [
    kind,
    length,
  ]);
  return {
    result: failing.length + worse.length > 0 ? 'failed' : isUndecided ? 'inconclusive' : 'passed',
    summary: [describeCounts(counts), ...listed('failing', failing), ...lines].join('\n'),
  };
}
