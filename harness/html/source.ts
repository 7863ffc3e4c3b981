// Places in the source, and the lines around them.
import { decodeText } from '../../reference/bytes.js';
import type { Diagnostic } from '../../reference/diagnostics.js';
import type { Location } from '../../reference/reports.js';
import { letterAt, type Sources } from '../diagram/words.js';
import { distinct, groupBy } from '../grouping.js';
import { markup, type Markup } from '../markup.js';
import { groupNote, mostPlaces, placeGroups, placeName } from '../programs/wording.js';
import { counted } from '../text.js';

const shortFile = 30;
const linesAround = 3;
const widestLine = 400;

export type Line = Pick<Location, 'file' | 'line'>;
export type AddressOf = (line: Line) => string;

const textOf = ({ file, line }: Line, sources: Sources): string => {
  const text = decodeText(sources(file)[line - 1] ?? '');
  return text.length > widestLine ? `${text.slice(0, widestLine)}…` : text;
};

const placeLink = (place: Line & { column: number }, addressOf?: AddressOf): Markup =>
  addressOf ? markup`<a href="${addressOf(place)}">${placeName(place)}</a>` : markup`${placeName(place)}`;

export function placeList(places: readonly Location[], addressOf: AddressOf): Markup {
  const groups = placeGroups(places);
  const items = groups
    .slice(0, mostPlaces)
    .map(
      (group, at) =>
        markup`<li><b class="tag">${letterAt(at)}</b> <span>${groupNote(group)}, at ${placeLink(group[0], addressOf)}</span></li>`,
    );
  const rest = groups.length - items.length;
  return markup`<ul class="places">${items}${rest > 0 ? markup`<li>… and ${counted(rest, 'more place')}</li>` : undefined}</ul>`;
}

/** The lines around the places, and those that the diagram mentions. A short file is shown whole. */
export function listing(
  places: readonly Location[],
  mentioned: readonly Line[],
  sources: Sources,
  addressOf: AddressOf,
): Markup[] {
  const marks = placeGroups(places).map(([first], at) => ({ ...first, letter: letterAt(at) }));
  const near = marks
    .slice(0, mostPlaces)
    .flatMap(({ file, line }) =>
      Array.from({ length: 2 * linesAround + 1 }, (_, at) => ({ file, line: line - linesAround + at })),
    );
  return [...groupBy([...near, ...mentioned], ({ file }) => file)].map(([file, wanted]) => {
    const all = sources(file);
    const count = all.at(-1) === '' ? all.length - 1 : all.length;
    const numbers = distinct(count <= shortFile ? all.map((_, at) => at + 1) : wanted.map(({ line }) => line))
      .filter((line) => line >= 1 && line <= count)
      .sort((one, other) => one - other);
    const rows = numbers.map((line, at) => {
      const letters = distinct(
        marks.filter((mark) => mark.file === file && mark.line === line).map(({ letter }) => letter),
      );
      const classes = [letters.length > 0 && 'named', at > 0 && numbers[at - 1] < line - 1 && 'after-gap'];
      const tags = letters.slice(0, mostPlaces).map((letter) => markup`<b class="tag">${letter}</b>`);
      return markup`<div class="${classes.filter(Boolean).join(' ')}" id="${addressOf({ file, line }).slice(1)}"><span>${line}</span><code>${textOf({ file, line }, sources)}</code>${tags}</div>\n`;
    });
    return markup`<div class="listing"><p>${file}</p>\n${rows}</div>`;
  });
}

export function diagnosticList(diagnostics: readonly Diagnostic[], sources: Sources, addressOf?: AddressOf): Markup[] {
  return diagnostics.map(({ severity, message, span, clause }) => {
    const source = clause && ` (Fortran 2018, ${clause})`;
    return markup`<div class="diagnostic"><p>${placeLink(span, addressOf)}: <b>${severity}</b>: ${message}${source}</p><pre>${textOf(span, sources)}</pre></div>\n`;
  });
}
