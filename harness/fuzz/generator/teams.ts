// CHANGE TEAM constructs, and reaching out of them.
import type { Code } from '../layout.js';
import { withStraggler } from './handshakes.js';
import { coarrayOf, coboundsOf, deallocateAll, type Place } from './places.js';
import {
  declare,
  emit,
  freshName,
  has,
  innerScope,
  show,
  statement,
  uses,
  type Episode,
  type Scope,
  type Team,
} from './scope.js';
import { explicitCobounds, parenthesised, randomCobounds } from './shapes.js';
import { transfersOver } from './transfers.js';

type FormedTeam = Required<Team>;

export const canFormTeams = (scope: Scope): boolean =>
  has(scope, 'teams') && (has(scope, 'parent-order') || has(scope, 'team-arguments'));

/** One of at most `count` teams made from the current one. */
function newTeam(scope: Scope, count: number): FormedTeam {
  return {
    me: declare(scope, 'integer', 'me'),
    size: declare(scope, 'integer', 'n'),
    siblings: scope.team.siblings * count,
    formed: { variable: declare(scope, 'type(team_type)', 'team'), parent: scope.team },
  };
}

/** Splits the current team by remainder, or into its first two images and the rest. Team 1 holds its first image. */
function formTeam(scope: Scope): FormedTeam {
  const { random } = scope;
  const { me, size } = scope.team;
  const count = random.pick([1, 2, 2, 2, 3]);
  const team = newTeam(scope, count);
  const [number, rising, falling] =
    count !== 2 || random.chance(0.5)
      ? [`mod(${me} - 1, ${count})`, `(${me} - 1)/${count} + 1`, `(${size} - ${me})/${count} + 1`]
      : [
          `min((${me} - 1)/2, 1)`,
          `merge(${me}, ${me} - 2, ${me} <= 2)`,
          `merge(min(${size}, 2), ${size}, ${me} <= 2) - ${me} + 1`,
        ];
  const operands = [`${number} + 1`, team.formed.variable];
  if (!has(scope, 'parent-order') || uses(scope, 'team-arguments', 0.5)) {
    emit(scope, ...statement(scope, 'form team', ...operands, `new_index=${random.pick([rising, falling, falling])}`));
  } else emit(scope, `form team (${operands.join(', ')})`);
  return team;
}

/** Gives one coarray a new name and new cobounds inside the construct. */
function associateCoarray(inner: Scope): string[] {
  const position = inner.places.findIndex(({ links }) => links.length === 1);
  if (position < 0 || !uses(inner, 'team-arguments', 0.3)) return [];
  const place = inner.places[position];
  const link = { ...place.links[0], name: freshName(inner, 'alias'), cobounds: randomCobounds(inner) };
  const alias: Place = { ...place, links: [{ ...link, storage: 'fixed' }], team: inner.team };
  inner.places.splice(position, 1);
  inner.places.push(alias);
  return [`${link.name}${explicitCobounds(coboundsOf(alias))} => ${coarrayOf(place)}`];
}

function teamInquiries(scope: Scope, variable: string): Code {
  if (!uses(scope, 'team-arguments', 0.5)) return [];
  const level = `get_team(${scope.random.pick(['', 'current_team', 'parent_team', 'initial_team'])})`;
  const team = scope.random.pick([variable, level, level]);
  return [
    show(
      'team-inquiry',
      `this_image(${team})`,
      `num_images(${team})`,
      `team_number(${team})`,
      'num_images(team_number=1)',
    ),
  ];
}

function changeTeam(scope: Scope, team: FormedTeam, body: Episode, ...specifiers: string[]): void {
  const inner = innerScope(scope, { team });
  const head = [team.formed.variable, ...associateCoarray(inner), ...specifiers];
  emit(inner, `${team.me} = this_image()`, `${team.size} = num_images()`);
  emit(inner, show('team-order', team.me, team.size, 'team_number()'), ...teamInquiries(inner, team.formed.variable));
  body(inner);
  // END TEAM deallocates whatever is left.
  const leaves = scope.random.chance(0.6);
  if (!leaves) deallocateAll(inner);
  emit(scope, `change team (${head.join(', ')})`, inner.code, `end team ${parenthesised(specifiers)}`.trim());
  if (inner.allocated.length > 0) emit(scope, show('end-team', ...inner.allocated.map((one) => `allocated(${one})`)));
}

export function inTeams(scope: Scope, body: Episode): void {
  changeTeam(scope, formTeam(scope), body);
}

/** The images that are left when image `p` has failed carry on as a team. */
export function amongSurvivors(scope: Scope, body: Episode): void {
  const { me } = scope.team;
  const team = newTeam(scope, 1);
  emit(scope, `form team (1, ${team.formed.variable}, new_index=${me} - merge(1, 0, ${me} > p), stat=stat)`);
  changeTeam(scope, team, body, 'stat=stat');
}

/** A team variable for the parent, if the program can have one. */
function parentVariable(scope: Scope, parent: Team): string | undefined {
  if (parent.formed) return parent.formed.variable;
  if (!has(scope, 'team-arguments')) return undefined;
  const variable = declare(scope, 'type(team_type)', 'team');
  emit(scope, `${variable} = get_team(initial_team)`);
  return variable;
}

/** All teams execute the same statements, so SYNC TEAM on the parent orders accesses between them. */
export const acrossTeams: Episode = (scope) => {
  const parent = scope.team.formed?.parent;
  const variable = parent && parentVariable(scope, parent);
  if (!parent || !variable) return;
  const barrier = [`sync team (${variable})`];
  if (uses(scope, 'team-arguments', 0.3)) {
    const data = declare(scope, 'integer', 'a', '[*]');
    const read = show('team_number-selector', `${data}[num_images(team_number=1), team_number=1]`);
    emit(scope, ...withStraggler(scope, [`${data} = 3*id`]), ...barrier, read, ...barrier);
  } else {
    const synchronise = (): { open: Code; close: Code } => ({ open: barrier, close: barrier });
    transfersOver(scope, { team: parent, specifiers: [`team=${variable}`], synchronise });
  }
};
