// The text that `run` and `check` print about a place in a program.
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { Finding, Location, Waived } from '../../reference/reports.js';
import { groupBy } from '../grouping.js';
import { counted } from '../text.js';
import { placeName, sourceFrame } from './frames.js';

const mostPlaces = 8;
const mostImagesNamed = 6;

export function describeDiagnostic({ severity, message, span, clause }: Diagnostic): string {
  const source = clause === undefined ? '' : ` (Fortran 2018, ${clause})`;
  return `${placeName(span)}: ${severity}: ${message}${source}\n${sourceFrame(span)}`;
}

/** Images that do the same thing at the same place share a frame. */
export function describePlaces(locations: readonly Location[]): string {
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
    `${finding.kind}: ${finding.message} (Fortran 2018, ${finding.clause}) [${finding.rule}]\n` +
    describePlaces(finding.locations) +
    (finding.hint && `hint: ${finding.hint}\n`) +
    `replay: ${replay(finding.schedule)}\n`
  );
}

export function describeWaived(waived: readonly Waived[] = []): string {
  const byRule = groupBy(waived, ({ rule }) => rule);
  const lines = [...byRule].map(([rule, places]) => {
    const named = places
      .slice(0, mostPlaces)
      .map(({ file, line, times }) => `${file}:${line} (${counted(times, 'time')})`);
    const others = places.length > named.length ? ` and ${counted(places.length - named.length, 'more line')}` : '';
    return `waived: ${rule} at ${named.join(', ')}${others}\n`;
  });
  return lines.join('');
}
