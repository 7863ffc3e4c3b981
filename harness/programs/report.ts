// The text of `check`'s report.
import type { CheckReport, Coverage, Outcome } from '../../reference/reports.js';
import { counted, printable } from '../text.js';
import { describeFinding, describePlaces } from './describe.js';
import { cleanVerdict, covered, describeWaived, effortOf, outcomeStatus, placeName, whenEnding } from './wording.js';

const mostOutcomes = 10;
const mostEndings = 5;
const mostImagesQuoted = 8;

type Replay = (schedule: string) => string;

const quoted = (lines: readonly string[], image: number): string =>
  lines.map((line) => `  image ${image} | ${line}\n`).join('');

function describeOutcomes(outcomes: readonly Outcome[]): string {
  const shown = outcomes.slice(0, mostOutcomes).map((outcome, index) => {
    const lines = outcome.stdout.map((printed, position) => quoted(printed, position + 1));
    return `outcome ${index + 1}: ${outcomeStatus(outcome)}\n${lines.join('')}`;
  });
  const hidden = outcomes.length - shown.length;
  return shown.join('') + (hidden > 0 ? `... and ${hidden} more; --json lists them all\n` : '');
}

function describeEndings(report: CheckReport, replay: Replay): string {
  const { endings = [] } = report;
  const shown = endings.slice(0, mostEndings).map((ending) => {
    return (
      `error termination ${whenEnding(ending.always, report)}: ${printable(ending.message)}\n` +
      describePlaces([{ ...ending, note: 'begins error termination' }]) +
      `replay: ${replay(ending.schedule)}\n\n`
    );
  });
  const hidden = endings.length - shown.length;
  return shown.join('') + (hidden > 0 ? `... and ${counted(hidden, 'more ending')}; --json lists them all\n\n` : '');
}

function describeCoverage(coverage: Coverage): string {
  const { states, branching, images, advice } = coverage;
  const statements = branching.map((place) => `  ${placeName(place)}: ${counted(place.times, 'other order')}\n`);
  const output = images
    .slice(0, mostImagesQuoted)
    .map(({ stdout, image }) => quoted(stdout, image))
    .join('');
  return [
    states > 0 ? `covered: ${covered(coverage)}\n` : '',
    statements.length > 0 ? `the statements that branch most:\n${statements.join('')}` : '',
    images.length > 0 ? `where the images stood:\n${describePlaces(images)}` : '',
    output && `what they had printed last:\n${output}`,
    ...advice.map((step) => `advice: ${step}\n`),
  ].join('');
}

export function describeReport(report: CheckReport, images: number, replay: Replay): string {
  const { verdict, findings, outcomes, reason, coverage } = report;
  const effort = effortOf(report, images);
  const [endings, waived] = [describeEndings(report, replay), describeWaived(report.waived)];
  if (verdict === 'clean') return endings + describeOutcomes(outcomes) + waived + cleanVerdict(report, effort);
  if (verdict === 'inconclusive') {
    const seen = outcomes.length > 0 ? `seen so far:\n${describeOutcomes(outcomes)}` : '';
    return `${endings}inconclusive: ${reason} (no finding in ${effort})\n${seen}${waived}${coverage ? describeCoverage(coverage) : ''}`;
  }
  const more = reason === undefined ? '' : `there may be more findings: ${reason}\n`;
  const total = findings.length > 1 ? `${findings.length} findings from ${effort}\n` : '';
  const rest = endings + waived + more + total;
  return findings.map((finding) => describeFinding(finding, replay)).join('\n') + (rest && `\n${rest}`);
}
