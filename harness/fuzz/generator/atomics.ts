// Atomic subroutines.
import type { Code } from '../layout.js';
import { handshake } from './handshakes.js';
import {
  checked,
  dawdle,
  declare,
  emit,
  mayCompete,
  neighbour,
  show,
  uses,
  type Episode,
  type Scope,
} from './scope.js';
import { newSyncVariable } from './sync-variables.js';

const integerAtom = 'integer(atomic_int_kind)';
const logicalAtom = 'logical(atomic_logical_kind)';
const operations = ['add', 'and', 'or', 'xor'];

function call(scope: Scope, name: string, ...operands: string[]): Code {
  return checked(scope, (stat) => `call atomic_${name}(${[...operands, ...stat].join(', ')})`, false);
}

function integerOperation(scope: Scope, atom: string, old: string): Code {
  const { random } = scope;
  const value = `${random.integer(-40, 40)}${uses(scope, 'kinds', 0.2) ? `_${random.pick([1, 2, 8])}` : ''}`;
  const operation = random.pick(operations);
  const fetching = (name: string, ...operands: string[]): Code => [
    ...call(scope, name, ...operands),
    show(`atomic_${name}`, old),
  ];
  return random.pick([
    () => call(scope, 'define', atom, value),
    () => call(scope, operation, atom, value),
    () => fetching(`fetch_${operation}`, atom, value, old),
    () => fetching(`fetch_${operation}`, atom, value, old),
    () => fetching('ref', old, atom),
    () => [
      `call atomic_ref(k, ${atom})`,
      ...fetching('cas', atom, old, random.pick(['k', 'k + 1']), `${random.integer(0, 99)}`),
    ],
  ])();
}

function logicalOperation(scope: Scope, atom: string, old: string): Code {
  const [compare, value] = [0, 1].map(() => scope.random.pick(['.true.', '.false.']));
  return [...call(scope, 'cas', atom, old, compare, value), show('atomic_cas-logical', old)];
}

/** Each image has its neighbour's atom to itself. */
const onNeighbour: Episode = (scope) => {
  const { random } = scope;
  const [type, initial, operation] = random.chance(0.2)
    ? [logicalAtom, 'mod(id, 2) == 0', logicalOperation]
    : [integerAtom, '37*id', integerOperation];
  const at = newSyncVariable(scope, type, 'atom');
  const old = declare(scope, type, 'old');
  const shift = random.integer(0, 2);
  const { open, close } = handshake(scope, [shift]);
  emit(scope, `call atomic_define(${at()}, ${initial})`, `p = ${neighbour(scope.team, shift)}`, ...open);
  for (let count = random.integer(1, 4); count > 0; count--) emit(scope, ...operation(scope, at('p'), old));
  emit(scope, ...close, `call atomic_ref(${old}, ${at()})`, show('atomic', old));
};

/** The first images update one atom together, and any order is allowed. */
function contend(scope: Scope, contenders: number): void {
  const at = newSyncVariable(scope, integerAtom, 'atom');
  const old = declare(scope, integerAtom, 'old');
  const update = scope.random.pick([
    `call atomic_fetch_${scope.random.pick(operations)}(${at('1')}, 3*id, ${old})`,
    `call atomic_cas(${at('1')}, ${old}, 21, id)`,
  ]);
  emit(scope, `call atomic_define(${at()}, 21)`, 'sync all');
  emit(scope, `if (${scope.team.me} <= ${contenders}) then`, [update, show('atomic-contended', old)], 'end if');
  emit(scope, 'sync all', `call atomic_ref(${old}, ${at()})`, show('atomic-contended', old));
}

/** The first image passes a value to the last, ordered only by a flag and SYNC MEMORY. */
const signal: Episode = (scope) => {
  const { me, size } = scope.team;
  const flag = newSyncVariable(scope, integerAtom, 'flag');
  const data = declare(scope, 'integer', 'a', '[*]');
  const send = [dawdle(scope), `${data}[${size}] = 7*id`, 'sync memory', `call atomic_define(${flag(size)}, 1)`];
  const spin = ['do', [`call atomic_ref(k, ${flag()})`, 'if (k == 1) exit'], 'end do'];
  emit(scope, `${data} = 0`, `call atomic_define(${flag()}, 0)`, 'sync all', `if (${me} == 1) then`, send, 'end if');
  emit(scope, `if (${me} == ${size}) then`, [...spin, 'sync memory', show('sync-memory', data)], 'end if');
};

export const atomics: Episode = (scope) => {
  const { random } = scope;
  if (random.chance(0.15) && mayCompete(scope, 6)) contend(scope, 3);
  else if (random.chance(0.15) && mayCompete(scope, 2)) contend(scope, 2);
  else if (random.chance(0.25) && mayCompete(scope, 3)) signal(scope);
  else onNeighbour(scope);
};
