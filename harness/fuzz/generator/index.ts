// Generates conforming coarray programs that are valid at any image count.
//
// A program is a sequence of episodes, which may nest in teams, loops and procedures. Every image executes the same
// episodes, and each episode orders all its own accesses, so any sequence of them is free of races and deadlock.
// Episodes share variables, and print what they leave behind. The reference then says what may be printed.
import { featureNames, type Feature } from '../features.js';
import { layOut, type Code } from '../layout.js';
import { atomics } from './atomics.js';
import { collective, reduction } from './collectives.js';
import { inBlock, inLoop, inProcedure } from './constructs.js';
import { ending } from './endings.js';
import { events } from './events.js';
import { critical, locks } from './exclusion.js';
import { inquiries } from './inquiries.js';
import { randomFor } from './random.js';
import { choose, type Draft, type Episode, type Scope } from './scope.js';
import { acrossTeams, canFormTeams, inTeams } from './teams.js';
import { transfers } from './transfers.js';

export interface Generated {
  readonly source: string;
  /** The image counts at which to try it. */
  readonly images: readonly number[];
}

type Choices = readonly (readonly [Episode, Feature?])[];

const deepestNesting = 3;

const plainEpisodes: Choices = [
  [transfers],
  [transfers],
  [transfers],
  [transfers],
  [collective, 'collectives'],
  [collective, 'collectives'],
  [reduction, 'co-reduce'],
  [atomics, 'atomics'],
  [locks, 'locks'],
  [critical, 'critical'],
  [events, 'events'],
  [inquiries, 'inquiries'],
];

/** Adds `count` plain episodes, some of them inside constructs. */
function episodes(scope: Scope, count: number): void {
  for (let left = count; left > 0;) {
    const nested = scope.depth < deepestNesting && scope.random.chance(0.35) ? scope.random.integer(1, left) : 0;
    const body: Episode = (inner) => episodes(inner, nested);
    const inside: Choices = [
      [(outer) => inLoop(outer, body)],
      [(outer) => inBlock(outer, body), 'allocation'],
      [(outer) => inProcedure(outer, body), 'dummies'],
      [(outer) => inProcedure(outer, body), 'dummies'],
      ...(canFormTeams(scope) ? Array(3).fill([(outer: Scope) => inTeams(outer, body)]) : []),
    ];
    const across: Choices = scope.team.formed ? Array(3).fill([acrossTeams, 'team-selectors']) : [];
    choose(scope, nested > 0 ? inside : [...plainEpisodes, ...across])(scope);
    left -= Math.max(nested, 1);
  }
}

/** The names of ISO_FORTRAN_ENV that episodes use. */
const environmentName =
  /\b(?:(?:team|event|lock|notify)_type|atomic_\w+_kind|(?:current|parent|initial)_team|stat_\w+)\b/g;

function programText({ moduleDeclarations, declarations, prologue, procedures }: Draft, code: Code): string {
  const names = new Set([declarations, code, procedures].join().match(environmentName));
  const hasModule = moduleDeclarations.length > 0;
  return layOut([
    ...(hasModule ? ['module shared', ['implicit none', ...moduleDeclarations], 'end module'] : []),
    'program generated',
    [
      ...(names.size > 0 ? [`use, intrinsic :: iso_fortran_env, only: ${[...names].join(', ')}`] : []),
      ...(hasModule ? ['use shared'] : []),
      'implicit none',
      'integer :: id, n, p, q, i, k, stat',
      'character(40) :: message',
      ...declarations,
      'id = this_image()',
      'n = num_images()',
      ...prologue,
      ...code,
    ],
    ...(procedures.length > 0 ? ['contains', procedures] : []),
    'end program',
  ]);
}

/** Each program leaves out some features at random, so that a common fault does not hide the rare ones. */
export function generate(seed: number, index: number, without: readonly Feature[] = []): Generated {
  const random = randomFor(seed, index);
  const share = random.pick([0.5, 0.75, 1]);
  const features = new Set(featureNames.filter((name) => random.chance(share) && !without.includes(name)));
  const draft = {
    features,
    moduleDeclarations: [],
    declarations: [],
    prologue: [],
    procedures: [],
    names: 0,
    schedules: 1,
  };
  const team = { me: 'id', size: 'n', siblings: 1 };
  const scope: Scope = { random, draft, team, places: [], code: [], allocated: [], inLoop: false, depth: 0 };
  const images = [random.integer(1, 3), random.pick([4, 4, 5, 6])];
  episodes(scope, random.integer(2, 4));
  ending(scope);
  return { source: programText(draft, scope.code), images };
}
