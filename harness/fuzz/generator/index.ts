// Generates conforming coarray programs that are valid at any image count.
//
// A program is a sequence of episodes, which may nest in teams, loops and procedures. Every image executes the same
// episodes, and each episode orders all its own accesses, so any sequence of them is free of races and deadlock.
// Episodes share variables, and print what they leave behind. The reference then says what may be printed.
import { featureNames, type Feature } from '../features.js';
import { filesOf, type ProgramFile } from '../program-files.js';
import { atomics } from './atomics.js';
import { collective, reduction } from './collectives.js';
import { inBlock, inLoop, inProcedure, inRecursion } from './constructs.js';
import { deepCopies } from './deep-copies.js';
import { ending } from './endings.js';
import { events } from './events.js';
import { critical, locks } from './exclusion.js';
import { finalisation } from './finalisers.js';
import { inquiries } from './inquiries.js';
import { coindexedControl } from './input-output.js';
import { bindings, inSelectType } from './polymorphism.js';
import { randomFor } from './random.js';
import { choose, uses, type Choices, type Episode, type Scope } from './scope.js';
import { throughDummy } from './sync-variables.js';
import { acrossTeams, canFormTeams, inTeams } from './teams.js';
import { deferredLengths } from './texts.js';
import { transfers } from './transfers.js';
import { programUnits } from './units.js';

export interface Generated {
  readonly source: string;
  /** The same text, if it is to be built from several files. */
  readonly files?: readonly ProgramFile[];
  /** The image counts at which to try it. */
  readonly images: readonly number[];
}

const deepestNesting = 3;

const plainEpisodes: Choices<Episode> = [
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
  [deepCopies, 'deep-copies', 'allocatable-components'],
  [deepCopies, 'deep-copies', 'allocatable-components'],
  [deferredLengths, 'deferred-length', 'characters'],
  [bindings, 'polymorphism', 'dummies'],
  [finalisation, 'finalisers', 'allocation'],
  [coindexedControl, 'coindexed-io'],
  [throughDummy('type(event_type)', events), 'sync-arguments', 'events'],
  [throughDummy('type(lock_type)', locks), 'sync-arguments', 'locks'],
  [throughDummy('integer(atomic_int_kind)', atomics), 'sync-arguments', 'atomics'],
];

/** Adds `count` plain episodes, some of them inside constructs. */
function episodes(scope: Scope, count: number): void {
  for (let left = count; left > 0;) {
    const nested = scope.depth < deepestNesting && scope.random.chance(0.35) ? scope.random.integer(1, left) : 0;
    const body: Episode = (inner) => episodes(inner, nested);
    const inside: Choices<Episode> = [
      [(outer) => inLoop(outer, body)],
      [(outer) => inBlock(outer, body), 'allocation'],
      [(outer) => inProcedure(outer, body), 'dummies'],
      [(outer) => inProcedure(outer, body), 'dummies'],
      [(outer) => inRecursion(outer, body), 'recursion', 'dummies'],
      [(outer) => inSelectType(outer, body), 'polymorphism', 'allocation'],
      ...(canFormTeams(scope) ? Array(3).fill([(outer: Scope) => inTeams(outer, body)]) : []),
    ];
    const across: Choices<Episode> = scope.team.formed ? Array(3).fill([acrossTeams, 'team-selectors']) : [];
    choose(scope, nested > 0 ? inside : [...plainEpisodes, ...across])(scope);
    left -= Math.max(nested, 1);
  }
}

/** Each program leaves out some features at random, so that a common fault does not hide the rare ones. */
export function generate(seed: number, index: number, without: readonly Feature[] = []): Generated {
  const random = randomFor(seed, index);
  const share = random.pick([0.5, 0.75, 1]);
  const features = new Set(featureNames.filter((name) => random.chance(share) && !without.includes(name)));
  const draft = {
    features,
    moduleDeclarations: [],
    moduleProcedures: [],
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
  const isApart = uses(scope, 'files', 0.4);
  const units = programUnits(scope, isApart);
  return { source: units.join(''), ...(isApart && { files: filesOf(units) }), images };
}
