// The sentences that the text report and the page share. Nothing here needs Node.js.
import type { CheckReport, Coverage, Location, Outcome, Waived } from '../../reference/reports.js';
import { groupBy } from '../grouping.js';
import { counted } from '../text.js';

export const mostPlaces = 8;
const mostImagesNamed = 6;

export const placeName = ({ file, line, column }: Pick<Location, 'file' | 'line' | 'column'>): string =>
  `${file}:${line}:${column}`;

/** Images that do the same thing at the same place are told of together. */
export const placeGroups = (locations: readonly Location[]): Location[][] => [
  ...groupBy(locations, (location) => `${placeName(location)} ${location.note}`).values(),
];

export function groupNote(group: readonly Location[]): string {
  const named = group.slice(0, mostImagesNamed).map(({ image }) => image);
  const others = group.length > named.length ? ` and ${group.length - named.length} more` : '';
  const who = group.length === 1 ? `image ${named[0]}` : `each of images ${named.join(', ')}${others}`;
  return `${who} ${group[0].note}`;
}

export const effortOf = ({ executions }: CheckReport, images: number): string =>
  `${counted(executions, 'execution')} on ${counted(images, 'image')}`;

export function outcomeStatus({ status, guaranteed, anyFailureStatus }: Outcome): string {
  const ending = guaranteed ? ', by error termination, which may cut the other images short' : '';
  return `exit status ${anyFailureStatus ? 'non-zero' : status}${ending}`;
}

export function whenEnding(always: boolean, { reason }: CheckReport): string {
  if (!always) return 'in some schedules';
  return reason === undefined ? 'in every schedule' : 'in every schedule that was tried';
}

export function covered({ states, randomSchedules, choices, shared }: Coverage): string {
  const depth =
    shared === undefined || shared >= choices
      ? ''
      : `; every schedule that begins with the first ${shared} of the first execution's ${choices} moves`;
  return `${counted(states, 'state')} and ${counted(randomSchedules, 'random schedule')}${depth}`;
}

export function cleanVerdict({ outcomes, endings, waived }: CheckReport, effort: string): string {
  const found = `no race, deadlock or violation in any schedule${waived ? ', but for what is waived' : ''}`;
  const summary = `${counted(outcomes.length, 'outcome')} from ${effort}`;
  if (endings === undefined) return `clean: ${found}; ${summary}\n`;
  const always = outcomes.every(({ guaranteed }) => guaranteed);
  const how = always
    ? 'the program always ends in error termination, so nothing after that is checked'
    : 'the program can end in error termination';
  return `${how}; otherwise clean: ${found}; ${summary}\n`;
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
