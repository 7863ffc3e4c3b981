// Checks a program at several image counts, since many faults show at only one.
import type { Host } from '../../reference/host.js';
import type { CheckReport, Verdict } from '../../reference/reports.js';
import { counted } from '../text.js';
import { skippingCommands } from './commands.js';

interface CountReport {
  readonly images: number;
  readonly report: CheckReport;
}

/** Like the report for one count, with `images` in each finding and outcome, and what each count came to. */
export interface CountsReport extends CheckReport {
  readonly counts: readonly (Pick<CheckReport, 'verdict' | 'executions' | 'reason' | 'coverage'> & {
    readonly images: number;
  })[];
}

const worstFirst: readonly Verdict[] = ['race', 'deadlock', 'violation', 'inconclusive', 'clean'];

function combinedReport(reports: readonly CountReport[]): CountsReport {
  const counts = reports.map(({ images, report: { verdict, executions, reason, coverage } }) => ({
    images,
    verdict,
    executions,
    ...(reason !== undefined && { reason, coverage }),
  }));
  const verdict = worstFirst.find((worst) => counts.some((count) => count.verdict === worst)) ?? 'clean';
  const endings = reports.flatMap(
    ({ images, report }) => report.endings?.map((ending) => ({ ...ending, images })) ?? [],
  );
  const waived = reports.flatMap(({ images, report }) => report.waived?.map((waiver) => ({ ...waiver, images })) ?? []);
  const undecided = counts.find((count) => count.verdict === 'inconclusive');
  return {
    version: 1,
    verdict,
    executions: counts.reduce((sum, { executions }) => sum + executions, 0),
    findings: reports.flatMap(({ images, report }) => report.findings.map((finding) => ({ ...finding, images }))),
    outcomes: reports.flatMap(({ images, report }) => report.outcomes.map((outcome) => ({ ...outcome, images }))),
    ...(endings.length > 0 && { endings }),
    ...(waived.length > 0 && { waived }),
    ...(reports.some(({ report }) => report.interrupted) && { interrupted: true }),
    ...(undecided &&
      verdict === 'inconclusive' && { reason: `on ${counted(undecided.images, 'image')}, ${undecided.reason}` }),
    counts,
  };
}

/** With one count, the report is just that count's. Shell commands are skipped. */
export function checkAtCounts(
  counts: readonly number[],
  host: Host,
  checkAt: (images: number, host: Host, anotherHost: () => Host) => CheckReport,
): CheckReport | CountsReport {
  // Standard input can be read only once, and each count or replay must read it from the start.
  const pieces: (Uint8Array | undefined)[] = [];
  return skippingCommands(host, (skipping) => {
    const reports: CountReport[] = [];
    const fromStart = (): Host => {
      let next = 0;
      const readInput = (): Uint8Array | undefined => {
        if (next === pieces.length) pieces.push(host.readInput());
        return pieces[next++];
      };
      return { ...skipping, readInput };
    };
    for (const images of counts) {
      const report = checkAt(images, fromStart(), fromStart);
      reports.push({ images, report });
      if (report.interrupted) break;
    }
    return counts.length === 1 ? reports[0].report : combinedReport(reports);
  });
}

export const countHeading = (images: number): string => `== ${counted(images, 'image')} ==\n`;

/** The last line, if there were several counts. */
export function describeCounts(report: CheckReport | CountsReport): string {
  if (!('counts' in report)) return '';
  const each = report.counts.map(({ verdict, images }) => `${verdict} on ${counted(images, 'image')}`);
  const ending = report.endings ? '; the program can end in error termination' : '';
  return `== in all ==\n${report.verdict}: ${each.join(', ')}${ending}\n`;
}
