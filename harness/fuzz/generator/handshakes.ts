// Ways to order the segments in which images reach each other's data.
//
// Between episodes an image touches only its own data. To reach its neighbours it first waits until they are done
// (`open`), and they then wait until it is done (`close`). So no access is ever unordered.
import type { Code } from '../layout.js';
import { choose, dawdle, declare, emit, neighbour, statement, type Scope } from './scope.js';
import { newSyncVariable } from './sync-variables.js';

export interface Handshake {
  readonly open: Code;
  readonly close: Code;
}

/** `shifts` say which neighbours each image will reach. */
type Method = (scope: Scope, shifts: readonly number[]) => Handshake;

const twice = (make: () => Code): Handshake => ({ open: make(), close: make() });

const syncAll: Method = (scope) => twice(() => statement(scope, 'sync all'));

const syncEveryImage: Method = (scope) => twice(() => statement(scope, 'sync images', '*'));

/** In a small team two shifts may name one image, which a set must not repeat. */
const syncNeighbours: Method = (scope, shifts) => {
  const { size, me } = scope.team;
  const tests = shifts.flatMap((shift) =>
    [`modulo(i - ${me}, ${size})`, `modulo(${me} - i, ${size})`].map(
      (distance) => `${distance} == modulo(${shift}, ${size})`,
    ),
  );
  const peers = declare(scope, 'integer, allocatable', 'peers', '(:)');
  emit(scope, `${peers} = pack([(i, i = 1, ${size})], [(${tests.join(' .or. ')}, i = 1, ${size})])`);
  return twice(() => statement(scope, 'sync images', peers));
};

/** Each pair in turn. Every image takes its partners in rising order, so no circle of waits can form. */
const syncPairs: Method = (scope) => twice(() => [`do k = 1, ${scope.team.size}`, ['sync images (k)'], 'end do']);

const events: Method = (scope, shifts) => {
  const signal = (direction: number): Code => {
    const variables = shifts.map(() => newSyncVariable(scope, 'type(event_type)', 'event'));
    return [
      ...shifts.flatMap((shift, index) => [
        `k = ${neighbour(scope.team, direction * shift)}`,
        ...statement(scope, 'event post', variables[index]('k')),
      ]),
      ...variables.flatMap((at) => statement(scope, 'event wait', at())),
    ];
  };
  return { open: signal(-1), close: signal(1) };
};

const allocation: Method = (scope) => {
  const gate = declare(scope, 'integer, allocatable', 'gate', '[:]');
  return {
    open: statement(scope, 'allocate', `${gate}[*]`),
    close: statement(scope, 'deallocate', gate),
  };
};

const moveAlloc: Method = (scope) => {
  const [from, to] = [0, 1].map(() => declare(scope, 'integer, allocatable', 'gate', '[:]'));
  emit(scope, `allocate (${from}[*])`);
  scope.allocated.push(from);
  return { open: [`call move_alloc(${from}, ${to})`], close: [`call move_alloc(${to}, ${from})`] };
};

const teamStatements: Method = (scope) => {
  const all = declare(scope, 'type(team_type)', 'team');
  const close = scope.random.pick([[`sync team (${all})`], [`change team (${all})`, 'end team']]);
  return { open: [`form team (1, ${all})`], close };
};

/** Makes one image late, so that a statement which fails to wait for it is found out. */
export function withStraggler(scope: Scope, code: Code): Code {
  const { random, team } = scope;
  return random.chance(0.25) ? [`if (${team.me} == ${random.integer(1, 2)}) ${dawdle(scope)}`, ...code] : code;
}

/** Code in which each image has its neighbour `p` to itself. */
export function withNeighbour(scope: Scope, code: Code): void {
  const shift = scope.random.pick([1, 1, -1, 2, 0]);
  const { open, close } = handshake(scope, [shift]);
  emit(scope, `p = ${neighbour(scope.team, shift)}`, ...open, ...withStraggler(scope, code), ...close);
}

export function handshake(scope: Scope, shifts: readonly number[]): Handshake {
  const method = choose<Method>(scope, [
    [syncAll],
    [syncAll],
    [syncAll],
    [syncEveryImage, 'sync-images'],
    [syncNeighbours, 'sync-images'],
    [syncPairs, 'sync-images'],
    [events, 'events'],
    [events, 'events'],
    [allocation, 'allocation'],
    [moveAlloc, 'allocation'],
    [teamStatements, 'teams'],
  ]);
  return method(scope, shifts);
}
