// From a value to a field (13.7). Where the processor has a choice, it is gfortran's.
import type { IntrinsicType, Real, Scalar } from '../../core/types.js';
import { Unsupported } from '../faults.js';
import { reinterpreted } from '../representation.js';
import { hasMinus, isFiniteReal } from '../wide/reals.js';
import { BAD_FORMAT, Condition } from './conditions.js';
import { decimalOf, rounded, type Decimal, type Rounding } from './decimal.js';
import type { DataEdit } from './format.js';
import type { Modes } from './modes.js';

export const RADICES: Partial<Record<string, number>> = { b: 2, o: 8, z: 16 };

const fit = (text: string, width = 0): string =>
  width > 0 && text.length > width ? '*'.repeat(width) : text.padStart(width);
const signOf = (negative: boolean, modes: Modes): string => (negative ? '-' : modes.plus ? '+' : '');

export function roundingOf(value: Real, { round }: Modes): Rounding {
  if (round === 'u' || round === 'd') return hasMinus(value) === (round === 'd') ? 'away' : 'zero';
  return round === 'z' ? 'zero' : round === 'c' ? 'compatible' : 'even';
}

function editInteger({ code, width, digits = 1 }: DataEdit, value: bigint, kind: number, modes: Modes): string {
  const radix = RADICES[code];
  const magnitude = radix ? BigInt.asUintN(8 * kind, value) : value < 0 ? -value : value;
  if (digits === 0 && value === 0n) return fit(' ', width);
  const text = magnitude.toString(radix).toUpperCase().padStart(digits, '0');
  return fit(radix ? text : signOf(value < 0, modes) + text, width);
}

/** `before` digits ahead of the point, which may be negative, and `after` behind it. */
function pointed({ digits }: Decimal, before: number, after: number, modes: Modes): string {
  const all = ('0'.repeat(Math.max(0, -before)) + digits).padEnd(Math.max(before, 0) + after, '0');
  const whole = Math.max(before, 0);
  return `${all.slice(0, whole)}${modes.comma ? ',' : '.'}${all.slice(whole, whole + after)}`;
}

/** Adds the sign, and the optional leading zero if there is room. */
function signed(value: Real, body: string, width: number, wantsZero: boolean, modes: Modes): string {
  const sign = signOf(hasMinus(value), modes);
  const hasRoom = width === 0 ? wantsZero : sign.length + body.length < width;
  return fit(sign + (/^\D/.test(body) && (hasRoom || body.length === 1) ? '0' : '') + body, width);
}

function editFixed(value: Real, width: number, digits: number, scale: number, modes: Modes, wantsZero = false): string {
  const exact = decimalOf(value);
  const exponent = exact.exponent + (value === 0 ? 0 : scale);
  const decimal = rounded({ ...exact, exponent }, exponent + digits, roundingOf(value, modes));
  return signed(value, pointed(decimal, decimal.exponent, digits, modes), width, wantsZero, modes);
}

function exponentField(letter: string, power: number, digits: number | undefined): string | undefined {
  const [sign, text] = [power < 0 ? '-' : '+', String(Math.abs(power))];
  if (digits === undefined) return text.length > 2 ? sign + text : letter + sign + text.padStart(2, '0');
  return digits > 0 && text.length > digits ? undefined : letter + sign + text.padStart(digits, '0');
}

function editExponential({ code, width = 0, digits = 0, exponent }: DataEdit, value: Real, modes: Modes): string {
  const leading = ({ exponent: power }: Decimal): number => {
    if (code === 'en') return value === 0 ? 1 : ((((power - 1) % 3) + 3) % 3) + 1;
    return code === 'es' ? 1 : modes.scale;
  };
  const isScaled = code !== 'en' && code !== 'es';
  if (isScaled && (modes.scale <= -digits || modes.scale > digits + 1)) {
    throw new Condition(BAD_FORMAT, 'the scale factor is out of range for the edit descriptor');
  }
  const after = isScaled && modes.scale > 0 ? digits - modes.scale + 1 : digits;
  const exact = decimalOf(value);
  const decimal = rounded(exact, leading(exact) + after, roundingOf(value, modes));
  const before = leading(decimal);
  const power = value === 0 ? 0 : decimal.exponent - before;
  const suffix = exponentField(code === 'd' ? 'D' : 'E', power, exponent ?? (width === 0 ? 0 : undefined));
  if (suffix === undefined) return '*'.repeat(width || 1);
  return signed(value, pointed(decimal, before, after, modes) + suffix, width, !exponent, modes);
}

/** G editing; `asExponential` is for a value outside the range of the fixed form. */
function editGeneral(edit: DataEdit, value: Real, modes: Modes, asExponential = edit): string {
  const { width = 0, digits = 0, exponent = 2 } = edit;
  const power = value === 0 ? 1 : rounded(decimalOf(value), digits, roundingOf(value, modes)).exponent;
  if (power < 0 || power > digits || digits === 0) return editExponential(asExponential, value, modes);
  if (width === 0) return editFixed(value, 0, digits - power, 0, modes, true);
  const text = editFixed(value, Math.max(1, width - exponent - 2), digits - power, 0, modes);
  return text.includes('*') ? '*'.repeat(width) : text.padEnd(width);
}

function editSpecial(value: Real, width: number, modes: Modes): string {
  if (Number.isNaN(value)) return fit('NaN', width);
  const sign = signOf(hasMinus(value), modes);
  return fit(sign + (width >= 8 + sign.length ? 'Infinity' : 'Inf'), width);
}

/** The width, digits and exponent digits of list-directed output. */
export const REAL_FIELDS: Record<number, readonly number[]> = {
  4: [16, 9, 2],
  8: [25, 17, 3],
  10: [30, 21, 4],
  16: [45, 36, 4],
};

function editReal(edit: DataEdit, value: Real, kind: number, modes: Modes): string {
  const { code, width = 0, digits } = edit;
  if (!isFiniteReal(value)) return editSpecial(value, width, modes);
  if (code === 'g') return editGeneral({ ...edit, digits: digits ?? REAL_FIELDS[kind][1] }, value, modes);
  if (code === 'ex') throw new Unsupported('the reference does not support EX editing');
  if (digits === undefined) throw new Condition(BAD_FORMAT, `${code.toUpperCase()} editing needs a number of digits`);
  return code === 'f' ? editFixed(value, width, digits, modes.scale, modes) : editExponential(edit, value, modes);
}

export function listDirectedReal(value: Real, kind: number, modes: Modes, isComplexPart = false): string {
  const [width, digits, exponent] = REAL_FIELDS[kind];
  if (!isFiniteReal(value)) return editSpecial(value, isComplexPart ? 0 : width, modes);
  const edit: DataEdit = { kind: 'data', code: 'g', width, digits, exponent };
  return editGeneral(edit, value, modes, { ...edit, code: 'es', digits: isComplexPart ? digits : digits - 1 });
}

const codesByType = {
  integer: 'i b o z g',
  real: 'f e d en es ex g b o z',
  complex: 'f e d en es ex g b o z',
  logical: 'l g',
  character: 'a g',
};

export function requireSuitable({ code }: DataEdit, { base }: IntrinsicType): void {
  if (codesByType[base].split(' ').includes(code)) return;
  throw new Condition(BAD_FORMAT, `${code.toUpperCase()} editing cannot be used for an item of ${base} type`);
}

export function editOutput(edit: DataEdit, value: Scalar, type: IntrinsicType, modes: Modes): string {
  requireSuitable(edit, type);
  if (typeof value === 'string') return edit.width ? value.slice(0, edit.width).padStart(edit.width) : value;
  if (type.base === 'logical') return fit(value ? 'T' : 'F', edit.width);
  if (type.base !== 'integer' && RADICES[edit.code]) {
    const bits = reinterpreted(value, { ...type, base: 'real' }, { ...type, base: 'integer' });
    return editInteger(edit, BigInt(bits as number), type.kind, modes);
  }
  if (type.base !== 'integer') return editReal(edit, value as Real, type.kind, modes);
  return editInteger(edit.code === 'g' ? { ...edit, digits: 1 } : edit, BigInt(value as number), type.kind, modes);
}
