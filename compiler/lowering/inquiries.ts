// The intrinsic functions that ask about images, teams and cobounds.
import { reject } from '../../reference/problems.js';
import type { Expression, Reference } from '../../reference/syntax/ast.js';
import { coarrayIn, isIntrinsic, isScalar, typeOfDesignator } from '../names/designators.js';
import { argumentsOf, integerValue, isReference } from '../source/tree.js';
import { byKeyword, required } from './arguments.js';
import { coboundList, coboundsOf, coextentsOf, type Cobounds } from './cobounds.js';
import { presenceOf } from './outcomes.js';
import type { Site } from './site.js';
import { coarrayText, routeOf } from './views.js';

type Inquiry = (site: Site, call: Reference) => string;

const given = (site: Site, ...values: (Expression | undefined)[]): string[] =>
  values.flatMap((value) => (value ? site.text(value) : []));
const ofKind = (site: Site, value: string, kind?: Expression): string =>
  site.intrinsic('int', value, ...given(site, kind));

function coboundsIn(site: Site, argument: Expression | undefined, call: Reference): Cobounds {
  const designator = site.designator(required(argument, 'coarray', call));
  const root = designator && coarrayIn(designator);
  if (!root) return reject(argument ?? call, `${call.name.toUpperCase()} needs a coarray`);
  return coboundsOf(site, root.entity, coarrayText(site, routeOf(designator, root)));
}

/** All of them as an array, or the one that DIM picks. With a literal DIM, a constant stays a constant. */
function picked(site: Site, values: readonly string[], dim: Expression | undefined): string {
  const list = `[${values.join(', ')}]`;
  return !dim ? list : (values[(integerValue(dim) ?? 0) - 1] ?? site.invoke('pick', list, site.integer(dim)));
}

/** How far the last cosubscript is from its lower cobound, on the image that has so many before it. */
const lastOffset = (cobounds: Cobounds, earlier: string): string => [earlier, ...coextentsOf(cobounds)].join('/');
const lastOffsetOfAll = (site: Site, cobounds: Cobounds): string =>
  lastOffset(cobounds, `(${site.invoke('team_size')} - 1_8)`);

function isTeam(site: Site, value: Expression | undefined): boolean {
  const designator = site.designator(value);
  return designator
    ? typeOfDesignator(designator).base === 'derived'
    : isReference(value) && !isScalar(site.scope, value);
}

function thisImage(site: Site, call: Reference): string {
  const [first, second] = argumentsOf(call) ?? [];
  const designator = site.designator(first?.value);
  const hasCoarray =
    (!first?.keyword && designator && coarrayIn(designator)) ||
    argumentsOf(call)?.some(({ keyword }) => keyword === 'coarray');
  if (!hasCoarray) return ofKind(site, site.invoke('this_image', ...given(site, byKeyword(call, ['team']).team)));
  const isTeamSecond = argumentsOf(call)?.length === 2 && !second.keyword && isTeam(site, second.value);
  const { coarray, dim, team } = byKeyword(
    call,
    isTeamSecond ? ['coarray', 'team', 'dim'] : ['coarray', 'dim', 'team'],
  );
  const cobounds = coboundsIn(site, coarray, call);
  const [extents, earlier] = [coextentsOf(cobounds), `(${site.invoke('this_image', ...given(site, team))} - 1_8)`];
  const cosubscripts = cobounds.lower.map((lower, at) => {
    const offset = [earlier, ...extents.slice(0, at)].join('/');
    return `${lower} + ${at < extents.length ? site.intrinsic('mod', offset, extents[at]) : offset}`;
  });
  return ofKind(site, picked(site, cosubscripts, dim));
}

/** The one argument may be a team or a team's number, which a generic function tells apart. */
function teamSize(site: Site, { team, team_number }: { team?: Expression; team_number?: Expression }): string {
  const which = team ?? team_number;
  return which ? site.invoke('size_of', site.text(which)) : site.invoke('team_size');
}

function imagesWith(status: string): Inquiry {
  return (site, call) => {
    const { team, kind } = byKeyword(call, ['team', 'kind']);
    return ofKind(site, site.invoke('images_with', site.runtime(status), ...given(site, team)), kind);
  };
}

const inquiries: Readonly<Partial<Record<string, Inquiry>>> = {
  this_image: thisImage,
  num_images: (site, call) => ofKind(site, teamSize(site, byKeyword(call, ['team', 'team_number']))),
  team_number: (site, call) => ofKind(site, site.invoke('team_number', ...given(site, byKeyword(call, ['team']).team))),
  failed_images: imagesWith('stat_failed_image'),
  stopped_images: imagesWith('stat_stopped_image'),

  get_team(site, call) {
    const { level } = byKeyword(call, ['level']);
    return site.invoke(
      'get_team',
      ...given(site, level).map((text) => (presenceOf(site, level) ? text : site.intrinsic('int', text, '4'))),
    );
  },

  // A loop may poll this, and the optimiser would call a pure function only once.
  image_status(site, call) {
    const { image, team } = byKeyword(call, ['image', 'team']);
    const name = site.isPure || site.controls ? 'pure_image_status' : 'image_status';
    return ofKind(site, site.invoke(name, site.integer(required(image, 'image', call)), ...given(site, team)));
  },

  image_index(site, call) {
    const { coarray, sub, ...teams } = byKeyword(call, ['coarray', 'sub', 'team', 'team_number']);
    const cobounds = coboundList(coboundsIn(site, coarray, call));
    return ofKind(
      site,
      site.invoke('image_index', cobounds, site.integer(required(sub, 'sub', call)), teamSize(site, teams)),
    );
  },

  lcobound(site, call) {
    const { coarray, dim, kind } = byKeyword(call, ['coarray', 'dim', 'kind']);
    return ofKind(site, picked(site, coboundsIn(site, coarray, call).lower, dim), kind);
  },

  ucobound(site, call) {
    const { coarray, dim, kind } = byKeyword(call, ['coarray', 'dim', 'kind']);
    const cobounds = coboundsIn(site, coarray, call);
    return ofKind(
      site,
      picked(site, [...cobounds.upper, `${cobounds.lower.at(-1)} + ${lastOffsetOfAll(site, cobounds)}`], dim),
      kind,
    );
  },

  coshape(site, call) {
    const { coarray, kind } = byKeyword(call, ['coarray', 'kind']);
    const cobounds = coboundsIn(site, coarray, call);
    return ofKind(site, `[${[...coextentsOf(cobounds), `${lastOffsetOfAll(site, cobounds)} + 1`].join(', ')}]`, kind);
  },
};

/** Undefined for a reference to anything else. */
export function inquiry(site: Site, call: Reference): string | undefined {
  const lower = Object.hasOwn(inquiries, call.name) ? inquiries[call.name] : undefined;
  return lower && argumentsOf(call) && isIntrinsic(site.scope, call.name) ? lower(site, call) : undefined;
}
