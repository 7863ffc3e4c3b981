// Spells a reference as far as its image selector.
import type { Expression } from './tree.js';
import { goesByOffset, type Link } from './designators.js';
import type { Spelling } from './elements.js';
import { renameHidden } from './hidden-intrinsics.js';
import { numberedTeam } from './inquiries.js';
import { byKeyword, Refusal, Violation, routeSpecifier } from './parsed.js';
import { dummyNote, imageOffset, needsStandIn, routeOf, standIn, type Use } from './routes.js';

export interface Coindexed {
  readonly link: Link;
  /** The whole reference. */
  readonly links: readonly Link[];
  /** The designator of the whole coarray. */
  readonly name: string;
  readonly subscripts?: readonly string[];
  /** Absent for a lock, an event or an atom, which has no accessor. */
  readonly use?: Use;
}

/** An associating coarray has cobounds of its own, which a shadow holds. */
function cosubscriptsOf({ symbol, selector = [] }: Link, spelling: Spelling): string[] {
  const given = selector.filter(({ keyword }) => !keyword).map((argument) => spelling.argument(argument));
  const association = symbol?.association;
  if (!association || association.shadow === association.selector) return given;
  const first = Array.from({ length: association.corank }, (_, d) => `lcobound(${association.selector}, ${d + 1})`);
  first[0] += ` + ${imageOffset(association.shadow, given)}`;
  return first;
}

/** The subscripts of a stand-in, which does not have the bounds of the dummy argument until the access. */
function withBounds({ link, name, subscripts }: Coindexed, spelling: Spelling): readonly string[] {
  if (link.symbol?.association?.section) return subscripts ?? [];
  return Array.from({ length: link.symbol?.rank ?? 0 }, (_, d) => {
    const text = subscripts?.[d];
    const { value, range } = link.subscripts?.[d] ?? {};
    if (text !== undefined && !(range && /:/.test(text))) return text;
    const limit = (given: Expression | undefined, side: string): string =>
      given ? spelling.expression(given) : `${side}bound(${name}, ${d + 1})`;
    return [
      limit(value, 'l'),
      limit(range?.to, 'u'),
      ...(range?.stride ? [spelling.expression(range.stride)] : []),
    ].join(':');
  });
}

function specifiersOf(
  { selector = [] }: Link,
  spelling: Spelling,
): Partial<Record<'teamOffset' | 'stat' | 'givenRoute', string>> {
  const specifiers = byKeyword(selector, []);
  const [team, number, stat, givenRoute] = ['team', 'team_number', 'stat', routeSpecifier].map((keyword) => {
    const value = specifiers[keyword]?.value;
    return value && spelling.expression(value);
  });
  if (team && number) throw new Violation('an image selector has both TEAM= and TEAM_NUMBER=');
  if (specifiers.notify) throw new Violation('NOTIFY= belongs only on the variable of an assignment');
  const chosenTeam = team ?? (number && numberedTeam(number));
  return { teamOffset: chosenTeam && `coracle_offset(${chosenTeam})`, stat, givenRoute };
}

/** The image index that the link's selector gives. `coarray` designates the whole coarray. */
export function imageIndex(link: Link, coarray: string, spelling: Spelling): string {
  const { teamOffset, stat } = specifiersOf(link, spelling);
  const index = `int(${imageOffset(coarray, cosubscriptsOf(link, spelling))} + 1${teamOffset ? ` + ${teamOffset}` : ''}, 4)`;
  return stat ? `coracle_reporting(${index}, ${stat}, int(kind(${stat}), 4))` : index;
}

export function spellCoindexed(reference: Coindexed, spelling: Spelling): string {
  const { link, links, name, subscripts, use } = reference;
  const { symbol } = link;
  const { names } = spelling;
  const { teamOffset, stat, givenRoute } = specifiersOf(link, spelling);
  const cosubscripts = cosubscriptsOf(link, spelling);
  const spell = (
    base: string,
    list: readonly string[] | undefined,
    [first, ...later]: string[],
    terms: (string | undefined)[],
  ): string => {
    const added = terms.filter(Boolean);
    const all = [
      added.length > 0 ? [`(${first})`, ...added].join(' + ') : first,
      ...later,
      ...(stat ? [`stat=${stat}`] : []),
    ];
    return `${base}${list ? `(${list.join(', ')})` : ''}[${all.join(', ')}]`;
  };
  const isLaidOutLate = symbol?.derived || symbol?.type === 'character';
  if (!names.dialect.accessors && link === links[0] && symbol && isLaidOutLate && !symbol.association) {
    // The compiler crashes if this is the procedure's first use of a coarray from outside it.
    const mention = `if (.false.) then; if (ucobound(${name}, ${symbol.corank}) > 0) continue; end if`;
    names.useFirst(link.name, renameHidden(mention, names));
  }
  if (!names.dialect.accessors && use && symbol?.isDummy && !symbol.allocatable && !goesByOffset(links)) {
    return spell(name, subscripts, cosubscripts, ['coracle_unknown', dummyNote(name, symbol, teamOffset ?? '0_4')]);
  }
  if (!names.dialect.accessors || !use) return spell(name, subscripts, cosubscripts, [teamOffset]);
  if (!symbol && link === links[0] && names.isInside('procedure')) {
    throw new Refusal('a coindexed dummy argument that only the interface of a MODULE PROCEDURE declares');
  }
  if (use === 'allocated' && names.dialect.release === 15 && names.inModuleProcedure) {
    throw new Refusal('ALLOCATED of a coindexed component in a module procedure, unless an internal one asks');
  }
  const inArray = use === 'allocated' && symbol?.rank ? 'coracle_in_array' : undefined;
  const route = (use === 'read' || use === 'write') && givenRoute ? givenRoute : routeOf(links, use, names);
  if (symbol && needsStandIn(links, link, names)) {
    const whole = (symbol.association?.section && names.lookUp(name)) || symbol;
    const terms = [route, dummyNote(name, whole, teamOffset ?? '0_4')];
    const base = standIn(whole, names);
    const index = `lcobound(${base}, 1) + ${imageOffset(name, cosubscripts)}`;
    return spell(base, ['1', ...withBounds(reference, spelling)], [index], terms);
  }
  return spell(name, subscripts, cosubscripts, [route, inArray, teamOffset && `coracle_note_team(${teamOffset})`]);
}
