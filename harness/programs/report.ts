// The text of `check`'s report.
import type { CheckReport, Coverage, Outcome } from '../../reference/reports.js';
import { counted, printable } from '../text.js';
import { describeFinding, describePlaces, describeWaived } from './describe.js';
import { placeName } from './frames.js';

const mostOutcomes = 10;
const mostEndings = 5;
const mostImagesQuoted = 8;

type Replay = (schedule: string) => string;

const quoted = (lines: readonly string[], image: number): string =>
  lines.map((line) => `  image ${image} | ${line}\n`).join('');

function describeOutcomes(outcomes: readonly Outcome[]): string {
  const shown = outcomes.slice(0, mostOutcomes).map(({ status, stdout, guaranteed, anyFailureStatus }, index) => {
    const ending = guaranteed ? ', by error termination, which may cut the other images short' : '';
    const lines = stdout.map((printed, position) => quoted(printed, position + 1));
    return `outcome ${index + 1}: exit status ${anyFailureStatus ? 'non-zero' : status}${ending}\n${lines.join('')}`;
  });
  const hidden = outcomes.length - shown.length;
  return shown.join('') + (hidden > 0 ? `... and ${hidden} more; --json lists them all\n` : '');
}

function describeEndings({ endings = [], reason }: CheckReport, replay: Replay): string {
  const shown = endings.slice(0, mostEndings).map((ending) => {
    const when = !ending.always
      ? 'in some schedules'
      : reason === undefined
        ? 'in every schedule'
        : 'in every schedule that was tried';
    return (
      `error termination ${when}: ${printable(ending.message)}\n` +
      describePlaces([{ ...ending, note: 'begins error termination' }]) +
      `replay: ${replay(ending.schedule)}\n\n`
    );
  });
  const hidden = endings.length - shown.length;
  return shown.join('') + (hidden > 0 ? `... and ${counted(hidden, 'more ending')}; --json lists them all\n\n` : '');
}

function describeCoverage({ states, randomSchedules, choices, shared, branching, images, advice }: Coverage): string {
  const depth =
    shared === undefined || shared >= choices
      ? ''
      : `; every schedule that begins with the first ${shared} of the first execution's ${choices} moves`;
  const statements = branching.map((place) => `  ${placeName(place)}: ${counted(place.times, 'other order')}\n`);
  const output = images
    .slice(0, mostImagesQuoted)
    .map(({ stdout, image }) => quoted(stdout, image))
    .join('');
  return [
    states > 0
      ? `covered: ${counted(states, 'state')} and ${counted(randomSchedules, 'random schedule')}${depth}\n`
      : '',
    statements.length > 0 ? `the statements that branch most:\n${statements.join('')}` : '',
    images.length > 0 ? `where the images stood:\n${describePlaces(images)}` : '',
    output && `what they had printed last:\n${output}`,
    ...advice.map((step) => `advice: ${step}\n`),
  ].join('');
}

function cleanVerdict({ outcomes, endings, waived }: CheckReport, effort: string): string {
  const found = `no race, deadlock or violation in any schedule${waived ? ', but for what is waived' : ''}`;
  const summary = `${counted(outcomes.length, 'outcome')} from ${effort}`;
  if (endings === undefined) return `clean: ${found}; ${summary}\n`;
  const always = outcomes.every(({ guaranteed }) => guaranteed);
  const how = always
    ? 'the program always ends in error termination, so nothing after that is checked'
    : 'the program can end in error termination';
  return `${how}; otherwise clean: ${found}; ${summary}\n`;
}

export function describeReport(report: CheckReport, images: number, replay: Replay): string {
  const { verdict, findings, outcomes, executions, reason, coverage } = report;
  const effort = `${counted(executions, 'execution')} on ${counted(images, 'image')}`;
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
