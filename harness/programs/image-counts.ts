// Checks a program at several image counts, since many faults show at only one.
import type { Host } from '../../reference/host.js';
import type { CheckReport, Finding, Outcome, Verdict } from '../../reference/reports.js';
import { counted } from '../text.js';

export interface CountReport {
  readonly images: number;
  readonly report: CheckReport;
}

type Tagged<Item> = Item & { readonly images: number };

/** The report for one count, with each finding and outcome tagged, and what each count came to. */
export interface CountsReport extends CheckReport {
  readonly findings: readonly Tagged<Finding>[];
  readonly outcomes: readonly Tagged<Outcome>[];
  readonly counts: readonly Tagged<Pick<CheckReport, 'verdict' | 'executions' | 'reason'>>[];
}

const worstFirst: readonly Verdict[] = ['race', 'deadlock', 'violation', 'inconclusive', 'clean'];

/** Standard input can be read only once, so each count is given a host that reads it again from the start. */
export function* atEachCount(counts: readonly number[], host: Host): Generator<{ images: number; host: Host }> {
  const pieces: (Uint8Array | undefined)[] = [];
  for (const images of counts) {
    let next = 0;
    const readInput = (): Uint8Array | undefined => {
      if (next === pieces.length) pieces.push(host.readInput());
      return pieces[next++];
    };
    yield { images, host: { ...host, readInput } };
  }
}

export function combinedReport(reports: readonly CountReport[]): CountsReport {
  const counts = reports.map(({ images, report: { verdict, executions, reason } }) => ({
    images,
    verdict,
    executions,
    ...(reason !== undefined && { reason }),
  }));
  const verdict = worstFirst.find((worst) => counts.some((count) => count.verdict === worst)) ?? 'clean';
  const undecided = counts.find((count) => count.verdict === 'inconclusive');
  return {
    version: 1,
    verdict,
    executions: counts.reduce((sum, { executions }) => sum + executions, 0),
    findings: reports.flatMap(({ images, report }) => report.findings.map((finding) => ({ ...finding, images }))),
    outcomes: reports.flatMap(({ images, report }) => report.outcomes.map((outcome) => ({ ...outcome, images }))),
    ...(undecided &&
      verdict === 'inconclusive' && { reason: `on ${counted(undecided.images, 'image')}, ${undecided.reason}` }),
    counts,
  };
}

export function describeCounts({ verdict, counts }: CountsReport): string {
  return `${verdict}: ${counts.map((count) => `${count.verdict} on ${counted(count.images, 'image')}`).join(', ')}\n`;
}
