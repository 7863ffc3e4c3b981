// Collective subroutines. Operands are small and exact, so the order of a reduction cannot show.
import { mostImages } from '../features.js';
import type { Code } from '../layout.js';
import { withStraggler } from './handshakes.js';
import { designator, fill, newCoarray, newLocal, showPlace, type Place } from './places.js';
import { checked, dawdle, declare, emit, freshName, show, uses, type Episode, type Scope } from './scope.js';
import { boundsAround, randomShape, subscriptsFor } from './shapes.js';
import { randomType, typeSpec, type Base, type DataType } from './types.js';

const ordered: readonly Base[] = ['integer', 'real', 'character'];
const operandTypes: Readonly<Record<string, readonly Base[] | undefined>> = {
  co_sum: ['integer', 'real', 'complex'],
  co_min: ordered,
  co_max: ordered,
  co_broadcast: undefined,
};

const largestOperand = Math.floor(127 / mostImages);

/** Associative and commutative. */
const combinations: Readonly<Record<Base, readonly string[]>> = {
  integer: ['x + y', 'ieor(x, y)', 'max(x, y)'],
  real: ['x + y', 'min(x, y)'],
  complex: ['x + y'],
  logical: ['x .neqv. y', 'x .or. y'],
  character: ['max(x, y)'],
  record: ['record(x%i + y%i, max(x%r, y%r), x%l .neqv. y%l)'],
};

export const someImage = ({ random, team }: Scope): string => random.pick(['1', team.size, `(${team.size} + 1)/2`]);

function newOperation(scope: Scope, type: DataType): string {
  const { random, draft } = scope;
  const name = freshName(scope, 'combine');
  const characteristics = [
    `${typeSpec(type)}, ${random.chance(0.3) ? 'value' : 'intent(in)'} :: x, y`,
    `${typeSpec(type)} :: z`,
  ];
  const body = [`z = ${random.pick(combinations[type.base])}`];
  draft.procedures.push({ name, head: `pure function ${name}(x, y) result(z)`, characteristics, body });
  return name;
}

/** Calls the collective on `operand`, then runs `report` where the result is defined. */
function call(scope: Scope, name: string, operands: readonly string[], report: string): Code {
  const root = name === 'co_broadcast' || scope.random.chance(0.3) ? someImage(scope) : undefined;
  const isRooted = root !== undefined && name !== 'co_broadcast';
  const list = [...operands, ...(root ? [isRooted ? `result_image=${root}` : root] : [])];
  return [
    ...withStraggler(
      scope,
      checked(scope, (specifiers) => `call ${name}(${[...list, ...specifiers].join(', ')})`),
    ),
    isRooted ? `if (${scope.team.me} == ${root}) ${report}` : report,
  ];
}

function onSection(scope: Scope, name: string, type: DataType, ...more: string[]): void {
  const shape = randomShape(scope);
  const bounds = boundsAround(scope, shape);
  const place: Place = scope.random.chance(0.3)
    ? newCoarray(scope, type, bounds, false)
    : newLocal(scope, type, bounds);
  const isWhole = !place.ragged && scope.random.chance(0.4);
  const operand = designator(place, isWhole ? [] : subscriptsFor(scope, bounds, shape, place));
  emit(scope, fill(scope, place, largestOperand), ...call(scope, name, [operand, ...more], showPlace(name, place)));
}

/** Sizes on both sides of those at which a library is likely to change its method. Shown as a checksum. */
function onLargeArray(scope: Scope, name: string): void {
  const { random } = scope;
  const size = random.chance(0.1)
    ? random.integer(33_000, 40_000)
    : random.pick([2 ** random.integer(3, 10), 60]) + random.integer(-1, 3);
  const array = declare(scope, 'integer(8)', 'w', `(${size})`);
  const operand = uses(scope, 'strides', 0.2) ? `${array}(::2)` : array;
  const report = show(`${name}-large`, `sum(${array}*[(i, i = 1, ${size})])`);
  emit(scope, `${array} = [(mod(i*id, 1009), i = 1, ${size})]`, ...call(scope, name, [operand], report));
}

/** Many calls with nothing between them, so that a fast image can get far ahead. */
function backToBack(scope: Scope, name: string): void {
  const { random, team } = scope;
  const [value, total] = ['w', 'total'].map((prefix) => declare(scope, 'integer', prefix));
  const source = name === 'co_broadcast' ? `, ${random.pick(['1', `mod(k, ${team.size}) + 1`])}` : '';
  const body = [
    `${value} = mod(k*id, 101)`,
    `call ${name}(${value}${source})`,
    ...(random.chance(0.5) ? [`if (k == 3 .and. ${team.me} == 2) ${dawdle(scope)}`] : []),
    `${total} = mod(3*${total} + ${value}, 10007)`,
  ];
  emit(
    scope,
    `${total} = 0`,
    `do k = 1, ${random.pick([5, 20, 140])}`,
    body,
    'end do',
    show(`${name}-repeated`, total),
  );
}

export const collective: Episode = (scope) => {
  const name = scope.random.pick([...Object.keys(operandTypes), 'co_broadcast']);
  if (uses(scope, 'large', 0.2)) onLargeArray(scope, name);
  else if (scope.random.chance(0.15)) backToBack(scope, name);
  else onSection(scope, name, randomType(scope, operandTypes[name]));
};

export const reduction: Episode = (scope) => {
  const type = randomType(scope);
  onSection(scope, 'co_reduce', type, newOperation(scope, type));
};
