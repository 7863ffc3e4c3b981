// The intrinsic functions of Fortran 2018 that gfortran lacks, or accepts only without a team.
import type { Argument } from './tree.js';
import { linksOf, shapeOf, type Names } from './designators.js';
import { byKeyword, outerReferences, referenceIn } from './parsed.js';
import { procedureFor } from './symbols.js';

interface Call {
  readonly given: readonly Argument[];
  readonly names: Names;
  text(argument: Argument): string;
  /** The text of an argument of which only the cobounds matter. */
  coarray(argument: Argument): string;
}

type Rewrite = (call: Call) => string | undefined;

const statStoppedImage = 6000;
const statFailedImage = 6001;

function isTeam({ keyword, value }: Argument, names: Names): boolean {
  if (keyword || !value) return keyword === 'team';
  return shapeOf(value, names).type === 'derived' || (value.kind === 'reference' && value.name === 'get_team');
}

export const numberedTeam = (number: string): string => `coracle_sibling(int(${number}, 4))`;

/** For an argument that is either TEAM or TEAM_NUMBER. */
function teamOf(argument: Argument, { names, text }: Call): string {
  return isTeam(argument, names) ? text(argument) : numberedTeam(text(argument));
}

const cobounds = (coarray: string): string => `lcobound(${coarray}, kind=4), ucobound(${coarray}, kind=4)`;

const listImages =
  (status: number): Rewrite =>
  ({ given, text }) => {
    const { team, kind } = byKeyword(given, ['team', 'kind']);
    return team && `int(coracle_images_with(${status}_4, ${text(team)})${kind ? `, ${text(kind)}` : ''})`;
  };

const thisImage: Rewrite = ({ given, names, text, coarray: coarrayText }) => {
  const last = given.find(({ keyword }) => keyword === 'team') ?? given.at(-1);
  const isCoarray = given.length === 1 && !last?.keyword && names.lookUp(referenceIn(last)?.name ?? '')?.corank;
  const holdsCoarray = given.length === 1 && last?.value && shapeOf(last.value, names).derived;
  if (!last || isCoarray || holdsCoarray || !isTeam(last, names)) return undefined;
  const { coarray, dim } = byKeyword(
    given.filter((argument) => argument !== last),
    ['coarray', 'dim'],
  );
  if (!coarray) return `coracle_this_image(${text(last)})`;
  const all = `coracle_cosubscripts(${cobounds(coarrayText(coarray))}, ${text(last)})`;
  return dim ? `int(coracle_element(int(${all}, 8), int(${text(dim)}, 8)))` : all;
};

/** gfortran ignores KIND. */
const cobound =
  (name: string): Rewrite =>
  (call) => {
    const { coarray, dim, kind } = byKeyword(call.given, ['coarray', 'dim', 'kind']);
    return (
      coarray && kind && `int(${name}(${call.coarray(coarray)}${dim ? `, ${call.text(dim)}` : ''}), ${call.text(kind)})`
    );
  };

export const inquiries: Partial<Record<string, Rewrite>> = {
  lcobound: cobound('lcobound'),
  ucobound: cobound('ucobound'),
  this_image: thisImage,
  failed_images: listImages(statFailedImage),
  stopped_images: listImages(statStoppedImage),

  get_team({ given: [level], text }) {
    return `coracle_team(${level ? `int(${text(level)}, 4)` : ''})`;
  },

  num_images(call) {
    const [team] = call.given;
    if (call.given.length !== 1 || team.keyword === 'distance' || team.keyword === 'failed') return undefined;
    return `coracle_num_images(${teamOf(team, call)})`;
  },

  image_index(call) {
    const { coarray, sub, third, team, team_number: number } = byKeyword(call.given, ['coarray', 'sub', 'third']);
    const chosen = third ?? team ?? number;
    if (!coarray || !sub) return undefined;
    // gfortran rejects constant cosubscripts outside the cobounds, for which the result is 0.
    const items = sub.value?.kind === 'array' ? sub.value.items : [];
    const isConstant = items.length > 0 && outerReferences(items).length === 0;
    if (!chosen && !isConstant) return undefined;
    return `coracle_image_index(${cobounds(call.coarray(coarray))}, int(${call.text(sub)}, 8), ${chosen ? teamOf(chosen, call) : 'coracle_team()'})`;
  },

  // gfortran's is not elemental.
  image_status({ given, text, names }) {
    const { image, team } = byKeyword(given, ['image', 'team']);
    if (!image?.value || (!team && shapeOf(image.value, names).rank === 0)) return undefined;
    return `coracle_image_status(int(${text(image)}, 4), ${team ? text(team) : 'coracle_team()'})`;
  },

  // With accessors, gfortran looks at the token of a coarray component, which it leaves undefined.
  allocated({ given: [argument], text, names }) {
    const reference = referenceIn(argument);
    const links = reference && names.dialect.accessors ? linksOf(reference, names) : [];
    const symbol = links.at(-1)?.symbol;
    if (!symbol?.corank || (links.length === 1 && !symbol.association)) return undefined;
    return `${procedureFor('has_data', symbol)}(${text(argument)})`;
  },

  coshape(call) {
    const { coarray, kind } = byKeyword(call.given, ['coarray', 'kind']);
    if (!coarray) return undefined;
    const name = call.coarray(coarray);
    return `int(ucobound(${name}) - lcobound(${name}) + 1${kind ? `, ${call.text(kind)}` : ''})`;
  },
};
