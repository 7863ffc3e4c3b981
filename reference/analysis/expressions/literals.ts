// Literal constants (7.4).
import type { Expression } from '../../core/expressions.js';
import { CHARACTER, WIDE_INTEGER, type IntrinsicBase, type IntrinsicType } from '../../core/types.js';
import { realOfDecimal } from '../../library/io/decimal.js';
import { RADIX_PREFIXES } from '../../library/io/input-editing.js';
import { isFiniteReal } from '../../library/wide/reals.js';
import { reject } from '../../problems.js';
import { bozLiterals, integerOf } from '../building/boz.js';
import { defaultType, doubleType, writtenKind } from '../building/default-kinds.js';
import { constant, convert } from '../building/nodes.js';
import { describeType, withKind } from '../building/types.js';
import { constantValue } from '../constants/folding.js';
import type { Scope } from '../names/scope.js';
import { referenceTo } from '../reading/arguments.js';
import { withParts } from './designators.js';
import { constantInteger, lowerExpression } from './expressions.js';
import type * as ast from '../../syntax/ast.js';

function lowerBoz(source: ast.Literal): Expression {
  const [letter, digits] = [source.text[0], source.text.slice(2, -1)];
  if ((letter === 'b' && /[^01]/.test(digits)) || (letter === 'o' && /[^0-7]/.test(digits))) {
    reject(source, 'this constant has a digit that is too large for its base', '7.7');
  }
  const bits = BigInt(`${RADIX_PREFIXES[letter]}${digits}`);
  const literal = integerOf(WIDE_INTEGER, BigInt.asIntN(64, bits));
  bozLiterals.set(literal, bits);
  return literal;
}

function typeOf(scope: Scope, base: IntrinsicBase, source: ast.Literal, usual = defaultType): IntrinsicType {
  const { kindName } = source;
  if (kindName === undefined) return withKind(base, usual(scope.kinds, base).kind, source);
  const kind = /^\d/.test(kindName) ? Number(kindName) : constantInteger(scope, referenceTo(kindName, source));
  return withKind(base, writtenKind(scope.kinds, base, kind), source);
}

export function lowerLiteral(scope: Scope, source: ast.Literal): Expression {
  const { text, substring, span } = source;
  switch (source.type) {
    case 'boz':
      return lowerBoz(source);
    case 'logical':
      return constant(typeOf(scope, 'logical', source), text === '.true.');
    case 'character': {
      const literal = constant(source.kindName ? typeOf(scope, 'character', source) : CHARACTER, text);
      return substring ? withParts(scope, literal, [{ kind: 'parentheses', arguments: substring, span }]) : literal;
    }
    case 'integer': {
      const type = typeOf(scope, 'integer', source);
      const value = BigInt(text);
      if (value !== BigInt.asIntN(8 * type.kind, value))
        reject(source, `${text} is too large for ${describeType(type)}`, '7.4.3.1');
      return integerOf(type, value);
    }
    case 'real': {
      const written = text.includes('q') ? { ...source, kindName: '16' } : source;
      const type = typeOf(scope, 'real', written, text.includes('d') ? doubleType : defaultType);
      const value = realOfDecimal(text.replace(/[dq]/, 'e'), type.kind);
      if (!isFiniteReal(value)) reject(source, `${text} is too large for ${describeType(type)}`, '7.4.3.2');
      return constant(type, value);
    }
  }
}

export function lowerComplex(scope: Scope, ...sources: ast.Expression[]): Expression {
  const parts = sources.map((source) => lowerExpression(scope, source));
  const kinds = parts.flatMap(({ type }) => (type.base === 'real' ? type.kind : []));
  const kind = kinds.length > 0 ? Math.max(...kinds) : defaultType(scope.kinds, 'real').kind;
  const [re, im] = parts.map((part, index) => {
    if (part.rank !== 0 || !['integer', 'real'].includes(part.type.base)) {
      reject(sources[index], 'a part of a complex constant must be an integer or real scalar', '7.4.3.3');
    }
    return constantValue(convert(part, { base: 'real', kind }), sources[index]) as number;
  });
  return constant({ base: 'complex', kind }, { re, im });
}
