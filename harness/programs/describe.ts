// The text that `run` and `check` print about a program.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { CheckReport, Finding, Location, Outcome } from '../../reference/reports.js';
import { groupBy } from '../grouping.js';
import { counted } from '../text.js';
import { placeName, sourceFrame } from './frames.js';

const mostPlaces = 8;
const mostOutcomes = 10;
const mostImagesNamed = 6;

export function describeDiagnostic({ severity, message, span, clause }: Diagnostic): string {
  const source = clause === undefined ? '' : ` (Fortran 2018, ${clause})`;
  return `${placeName(span)}: ${severity}: ${message}${source}\n${sourceFrame(span)}`;
}

/** Images that do the same thing at the same place share a frame. */
function describePlaces(locations: readonly Location[]): string {
  const groups = groupBy(locations, (location) => `${placeName(location)} ${location.note}`);
  const frames = [...groups.values()].slice(0, mostPlaces).map((group) => {
    const named = group.slice(0, mostImagesNamed).map(({ image }) => image);
    const others = group.length > named.length ? ` and ${group.length - named.length} more` : '';
    const who = group.length === 1 ? `image ${named[0]}` : `each of images ${named.join(', ')}${others}`;
    const note = `${who} ${group[0].note}`;
    return `${placeName(group[0])}\n${sourceFrame(group[0], note) || `  ${note}\n`}`;
  });
  const rest = groups.size > mostPlaces ? `... and ${counted(groups.size - mostPlaces, 'more place')}\n` : '';
  return frames.join('') + rest;
}

export function describeFinding(finding: Finding, replay: (schedule: string) => string): string {
  return (
    `${finding.kind}: ${finding.message} (Fortran 2018, ${finding.clause})\n` +
    describePlaces(finding.locations) +
    (finding.hint && `hint: ${finding.hint}\n`) +
    `replay: ${replay(finding.schedule)}\n`
  );
}

function describeOutcome({ status, stdout, guaranteed, anyFailureStatus }: Outcome, index: number): string {
  const ending = guaranteed ? ', by error termination, which may cut the other images short' : '';
  const lines = stdout.flatMap((printed, image) => printed.map((line) => `  image ${image + 1} | ${line}\n`));
  return `outcome ${index + 1}: exit status ${anyFailureStatus ? 'non-zero' : status}${ending}\n${lines.join('')}`;
}

export function describeReport(report: CheckReport, images: number, replay: (schedule: string) => string): string {
  const { verdict, findings, outcomes, executions, reason } = report;
  const effort = `${counted(executions, 'execution')} on ${counted(images, 'image')}`;
  if (verdict === 'inconclusive') return `inconclusive: ${reason} (no finding in ${effort})\n`;
  if (verdict !== 'clean') return findings.map((finding) => describeFinding(finding, replay)).join('\n');
  const hidden = outcomes.length - mostOutcomes;
  return (
    outcomes.slice(0, mostOutcomes).map(describeOutcome).join('') +
    (hidden > 0 ? `... and ${hidden} more; --json lists them all\n` : '') +
    `clean: no race, deadlock or violation in any schedule; ${counted(outcomes.length, 'outcome')} from ${effort}\n`
  );
}
