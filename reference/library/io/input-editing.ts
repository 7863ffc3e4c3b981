// From a field to a value (13.7).
import type { IntrinsicType, Real, Scalar } from '../../core/types.js';
import { reinterpreted } from '../representation.js';
import { BAD_VALUE, Condition } from './conditions.js';
import { realOfDecimal } from './decimal.js';
import type { DataEdit } from './format.js';
import type { Modes } from './modes.js';
import { RADICES, roundingOf } from './output-editing.js';

export const RADIX_PREFIXES: Partial<Record<string, string>> = { b: '0b', o: '0o', z: '0x' };

function bad(field: string, base: string): Condition {
  return new Condition(BAD_VALUE, `Bad ${base} value "${field.trim()}" during read`);
}

function readInteger(text: string, code: string, kind: number): Scalar {
  const radix = RADICES[code];
  const isDigit = (digit: string): boolean => !Number.isNaN(parseInt(digit, radix));
  if (!(radix ? [...text].every(isDigit) : /^([-+]?\d+)?$/.test(text))) throw bad(text, 'integer');
  const value = BigInt(radix ? `${RADIX_PREFIXES[code]}0${text}` : text);
  if (BigInt[radix ? 'asUintN' : 'asIntN'](8 * kind, value) !== value) throw bad(text, 'integer');
  const integer = BigInt.asIntN(8 * kind, value);
  return kind >= 8 ? integer : Number(integer);
}

function readReal(text: string, digits: number, kind: number, modes: Modes): Real {
  if (/^[-+]?inf(inity)?$/i.test(text)) return text.startsWith('-') ? -Infinity : Infinity;
  if (/^[-+]?nan(\(\w*\))?$/i.test(text)) return NaN;
  const match = /^([-+]?)(\d*)(\.\d*)?(?:[edq]([-+]?\d+)|([-+]\d+))?$/i.exec(
    modes.comma ? text.replace(',', '.') : text,
  );
  if (match === null) throw bad(text, 'real');
  const [, sign, whole, fraction, lettered, exponent = lettered] = match;
  const power = (exponent === undefined ? -modes.scale : Number(exponent)) - (fraction === undefined ? digits : 0);
  const numeral = `${sign}0${whole}${fraction ?? ''}e${power}`;
  return realOfDecimal(numeral, kind, roundingOf(sign === '-' ? -1 : 1, modes));
}

export function editInput(edit: DataEdit, field: string, type: IntrinsicType, length: number, modes: Modes): Scalar {
  if (type.base === 'character') return field.slice(Math.max(0, field.length - length));
  if (type.base === 'logical') {
    const letter = /^\s*\.?([tf])/i.exec(field)?.[1];
    if (letter === undefined) throw bad(field, 'logical');
    return letter.toLowerCase() === 't';
  }
  const text = field.trimStart().replaceAll(' ', modes.blanksAreZeros ? '0' : '');
  if (type.base === 'integer') return readInteger(text, edit.code, type.kind);
  if (!RADICES[edit.code]) return readReal(text, edit.digits ?? 0, type.kind, modes);
  return reinterpreted(
    readInteger(text, edit.code, type.kind),
    { ...type, base: 'integer' },
    { ...type, base: 'real' },
  );
}
