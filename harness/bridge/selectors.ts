// Spells a reference as far as its image selector.
import type { Argument, Expression } from '../../reference/syntax/ast.js';
import type { Link, Names } from './designators.js';
import { numberedTeam } from './inquiries.js';
import { byKeyword, Refusal, Violation } from './parsed.js';
import { dummyNote, imageOffset, needsStandIn, routeOf, routeSpecifier, standIn, type Use } from './routes.js';

interface Speller {
  readonly names: Names;
  argument(argument: Argument): string;
  expression(expression: Expression): string;
}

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
function cosubscriptsOf({ symbol, selector = [] }: Link, speller: Speller): string[] {
  const given = selector.filter(({ keyword }) => !keyword).map((argument) => speller.argument(argument));
  const association = symbol?.association;
  if (!association || association.shadow === association.selector) return given;
  const first = Array.from({ length: association.corank }, (_, d) => `lcobound(${association.selector}, ${d + 1})`);
  first[0] += ` + ${imageOffset(association.shadow, given)}`;
  return first;
}

/** The subscripts of a stand-in, which does not have the bounds of the dummy argument until the access. */
function withBounds({ link, name, subscripts }: Coindexed, speller: Speller): readonly string[] {
  if (link.symbol?.association?.section) return subscripts ?? [];
  return Array.from({ length: link.symbol?.rank ?? 0 }, (_, d) => {
    const text = subscripts?.[d];
    const { value, range } = link.subscripts?.[d] ?? {};
    if (text !== undefined && !(range && /:/.test(text))) return text;
    const limit = (given: Expression | undefined, side: string): string =>
      given ? speller.expression(given) : `${side}bound(${name}, ${d + 1})`;
    return [
      limit(value, 'l'),
      limit(range?.to, 'u'),
      ...(range?.stride ? [speller.expression(range.stride)] : []),
    ].join(':');
  });
}

function specifiersOf(
  { selector = [] }: Link,
  speller: Speller,
): Partial<Record<'teamOffset' | 'stat' | 'givenRoute', string>> {
  const specifiers = byKeyword(selector, []);
  const [team, number, stat, givenRoute] = ['team', 'team_number', 'stat', routeSpecifier].map((keyword) => {
    const value = specifiers[keyword]?.value;
    return value && speller.expression(value);
  });
  if (team && number) throw new Violation('an image selector has both TEAM= and TEAM_NUMBER=');
  if (specifiers.notify) throw new Violation('NOTIFY= belongs only on the variable of an assignment');
  const chosenTeam = team ?? (number && numberedTeam(number));
  return { teamOffset: chosenTeam && `coracle_offset(${chosenTeam})`, stat, givenRoute };
}

/** The image index that the link's selector gives. `coarray` designates the whole coarray. */
export function imageIndex(link: Link, coarray: string, speller: Speller): string {
  const { teamOffset, stat } = specifiersOf(link, speller);
  const index = `int(${imageOffset(coarray, cosubscriptsOf(link, speller))} + 1${teamOffset ? ` + ${teamOffset}` : ''}, 4)`;
  return stat ? `coracle_reporting(${index}, ${stat}, int(kind(${stat}), 4))` : index;
}

export function spellCoindexed(reference: Coindexed, speller: Speller): string {
  const { link, links, name, subscripts, use } = reference;
  const { symbol } = link;
  const { names } = speller;
  const { teamOffset, stat, givenRoute } = specifiersOf(link, speller);
  const cosubscripts = cosubscriptsOf(link, speller);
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
  if (!names.dialect.accessors || !use) return spell(name, subscripts, cosubscripts, [teamOffset]);
  if (!symbol && link === links[0] && names.isInside('procedure')) {
    throw new Refusal('a coindexed dummy argument that only the interface of a MODULE PROCEDURE declares');
  }
  const inArray = use === 'allocated' && symbol?.rank ? 'coracle_in_array' : undefined;
  const route = (use === 'read' || use === 'write') && givenRoute ? givenRoute : routeOf(links, use, names);
  if (symbol && needsStandIn(links, link, names)) {
    const whole = (symbol.association?.section && names.lookUp(name)) || symbol;
    const terms = [route, dummyNote(name, whole, teamOffset ?? '0_4')];
    const base = standIn(whole, names);
    const index = `lcobound(${base}, 1) + ${imageOffset(name, cosubscripts)}`;
    return spell(base, ['1', ...withBounds(reference, speller)], [index], terms);
  }
  return spell(name, subscripts, cosubscripts, [route, inArray, teamOffset && `coracle_note_team(${teamOffset})`]);
}
