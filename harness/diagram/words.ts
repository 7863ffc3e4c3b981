// A step in words: for its card, for a reader who cannot see the diagram, and for stepping.
import { decodeText } from '../../reference/bytes.js';
import type { Span } from '../../reference/diagnostics.js';
import type { Location } from '../../reference/reports.js';
import type { Step, Timeline } from '../../reference/timelines.js';
import { placeGroups } from '../programs/wording.js';

/** A file's lines, with one character to a byte, since columns count bytes. */
export type Sources = (file: string) => readonly string[];

const mostNamed = 4;

export function statementAt({ file, line, column, endLine, endColumn }: Span, sources: Sources): string {
  const lines = sources(file).slice(line - 1, endLine);
  const parts = lines.map((text, at) =>
    text.slice(at === 0 ? column - 1 : 0, line + at === endLine ? endColumn - 1 : undefined),
  );
  const statement = parts.map((part) => part.replace(/^\s*(&|!.*)|&\s*(![^'"]*)?$/g, '')).join(' ');
  return decodeText(statement.trim() === '' ? (lines[0] ?? '') : statement)
    .trim()
    .replace(/\s+/g, ' ');
}

export const letterAt = (position: number): string => (position < 26 ? String.fromCharCode(65 + position) : '*');

/** The letter that ties each place's card to its source line. */
export const lettersOf = (places: readonly Location[]): Map<Location, string> =>
  new Map(placeGroups(places).flatMap((group, at) => group.map((place) => [place, letterAt(at)] as const)));

export function listed(items: readonly (string | number)[]): string {
  const others = items.length > mostNamed ? ` and ${items.length - mostNamed} more` : '';
  return items.slice(0, mostNamed).join(', ') + others;
}

export const imagesNamed = (images: readonly number[]): string =>
  `${images.length === 1 ? 'image' : 'images'} ${listed(images)}`;

/** What there is to say beyond the statement itself. */
export function remarkOn({ kind, note, place, times }: Step, { places }: Timeline): string | undefined {
  if (kind === 'error') return `error termination: ${note}`;
  if (place !== undefined) return note ?? places[place].note;
  if (kind === 'output') return `prints “${note}”`;
  if (kind === 'failure') return 'the image fails here';
  return note ?? (times > 1 ? `${times} times` : undefined);
}

export function describeMoment(moment: readonly Step[], timeline: Timeline, sources: Sources): string {
  const [step] = moment;
  const { kind, span, segment, follows, isUnfinished } = step;
  const where = `line ${span.line}, ${statementAt(span, sources)}`;
  if (moment.length > 1) {
    const effect = kind === 'parallel' ? 'It orders no segments' : 'What each did before precedes what all do next';
    return `${imagesNamed(moment.map(({ image }) => image))} meet at ${where}. ${effect}.`;
  }
  const followed = listed(follows.map((each) => `segment ${each.segment} of image ${each.image}`));
  const begins = `begins segment ${segment + 1}${followed && `, which follows ${followed}`}`;
  const deeds = [remarkOn(step, timeline), kind === 'control' && !isUnfinished && begins, kind === 'stop' && 'stops'];
  const said = deeds.filter(Boolean).join('; ') || (isUnfinished ? 'has reached it' : 'ends no segment');
  return `image ${step.image} in segment ${segment}, at ${where}: ${said}.`;
}
