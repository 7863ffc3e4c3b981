// The text that `run` and `check` print about a place in a program.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { Finding, Location } from '../../reference/reports.js';
import { counted } from '../text.js';
import { sourceFrame } from './frames.js';
import { groupNote, mostPlaces, placeGroups, placeName } from './wording.js';

export function describeDiagnostic({ severity, message, span, clause }: Diagnostic): string {
  const source = clause === undefined ? '' : ` (Fortran 2018, ${clause})`;
  return `${placeName(span)}: ${severity}: ${message}${source}\n${sourceFrame(span)}`;
}

/** Images that do the same thing at the same place share a frame. */
export function describePlaces(locations: readonly Location[]): string {
  const groups = placeGroups(locations);
  const frames = groups.slice(0, mostPlaces).map((group) => {
    const note = groupNote(group);
    return `${placeName(group[0])}\n${sourceFrame(group[0], note) || `  ${note}\n`}`;
  });
  const rest = groups.length > mostPlaces ? `... and ${counted(groups.length - mostPlaces, 'more place')}\n` : '';
  return frames.join('') + rest;
}

export function describeFinding(finding: Finding, replay: (schedule: string) => string): string {
  return (
    `${finding.kind}: ${finding.message} (Fortran 2018, ${finding.clause}) [${finding.rule}]\n` +
    describePlaces(finding.locations) +
    (finding.hint && `hint: ${finding.hint}\n`) +
    `replay: ${replay(finding.schedule)}\n`
  );
}
