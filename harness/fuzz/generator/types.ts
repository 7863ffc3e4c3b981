// The types of generated data. Every value is small and exact, so no conversion overflows or rounds by choice.
import { choose, defineOnce, has, uses, type Scope } from './scope.js';

export type Base = 'integer' | 'real' | 'complex' | 'logical' | 'character' | 'record';

export interface DataType {
  readonly base: Base;
  readonly kind: number;
  /** Of a character type. */
  readonly length: number;
}

const kinds: Readonly<Record<Base, readonly number[]>> = {
  integer: [1, 2, 4, 8],
  real: [4, 8],
  complex: [4, 8],
  logical: [1, 2, 4, 8],
  character: [1, 1, 4],
  record: [4],
};
const numeric: readonly Base[] = ['integer', 'real', 'complex'];
const record = ['type :: record', ['integer(2) :: i', 'real(8) :: r', 'logical(1) :: l'], 'end type'];

export const isNumeric = ({ base }: DataType): boolean => numeric.includes(base);

/** `among` must hold integer, the only type that cannot be switched off. */
export function randomType(scope: Scope, among?: readonly Base[]): DataType {
  const choices = [
    ['integer'],
    ['integer'],
    ['real'],
    ['logical'],
    ['complex', 'complex'],
    ['character', 'characters'],
    ['character', 'characters'],
    ['record', 'structures'],
  ] as const;
  const allowed = choices.filter(([base]) => among?.includes(base) ?? true);
  return typeOfBase(scope, choose<Base>(scope, allowed));
}

function typeOfBase(scope: Scope, base: Base): DataType {
  if (base === 'record') defineOnce(scope.draft.declarations, record);
  const [feature, usual] = base === 'character' ? (['wide-characters', 1] as const) : (['kinds', 4] as const);
  const kind = has(scope, feature) ? scope.random.pick(kinds[base]) : usual;
  return { base, kind, length: base === 'character' ? scope.random.integer(1, 6) : 0 };
}

/** A type that can be assigned to `type`. */
export function assignableType(scope: Scope, type: DataType): DataType {
  if (!uses(scope, 'conversions', 0.4)) return type;
  return isNumeric(type) ? randomType(scope, numeric) : typeOfBase(scope, type.base);
}

export function isAssignable(scope: Scope, one: DataType, other: DataType): boolean {
  if (!has(scope, 'conversions')) return typeSpec(one) === typeSpec(other);
  return one.base === other.base || (isNumeric(one) && isNumeric(other));
}

export function typeSpec({ base, kind, length }: DataType): string {
  if (base === 'record') return 'type(record)';
  if (base === 'character') return kind === 1 ? `character(${length})` : `character(${length}, kind=${kind})`;
  return kind === 4 ? base : `${base}(${kind})`;
}

/** A value that depends on the integer expression `seed`, and whose magnitude is at most `largest`. */
export function valueOf(scope: Scope, { base, length }: DataType, seed: string, largest = 99): string {
  const number = `mod(${seed}, ${2 * largest + 1}) - ${largest}`;
  const letters = scope.random.shuffled([...'abcdefghijklmnopqrstuvwxyz']).slice(0, Math.max(length - 1, 0));
  return {
    integer: number,
    real: `0.5*(${number})`,
    complex: `cmplx(${number}, mod(${seed}, 7))`,
    logical: `mod(${seed}, 7) < 3`,
    character: `achar(65 + mod(${seed}, 26))${letters.length > 0 ? `//'${letters.join('')}'` : ''}`,
    record: `record(${number}, mod(${seed}, 11), mod(${seed}, 7) < 3)`,
  }[base];
}

/** Output items that show a value with no processor-dependent editing. A record must be a designator. */
export function shown({ base }: DataType, value: string): string[] {
  if (base === 'real') return [`int(2*${value})`];
  if (base === 'complex') return [`int(2*real(${value}))`, `int(aimag(${value}))`];
  if (base === 'record') return [`${value}%i`, `int(${value}%r)`, `${value}%l`];
  return base === 'character' ? [value, "'|'"] : [value];
}
