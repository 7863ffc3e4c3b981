// The library knows the usual default kinds. Options may give an intrinsic function's result another.
import type { Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { intrinsicResult, intrinsics } from '../../library/intrinsics.js';
import type { Operand } from '../../library/intrinsics/definition.js';
import type { KindOptions } from '../../syntax/source-options.js';
import { defaultType, doubleType } from '../building/default-kinds.js';
import { withKind } from '../building/types.js';

const DOUBLE_RESULTS = ['dble', 'dprod', 'dfloat', 'dreal', 'dcmplx'];

type Operands = readonly (Operand | undefined)[];

/** A result of kind 4 is of default kind, unless KIND= says 4, or it would widen with its arguments. */
function isDefault(name: string, operands: Operands): boolean {
  const keywords = intrinsics.get(name)?.keywords;
  if (keywords === undefined) return true;
  if (operands[keywords.indexOf('kind')]) return false;
  const widened = operands.map((operand) => {
    const isNarrow =
      operand &&
      !['derived', 'character'].includes(operand.type.base) &&
      'kind' in operand.type &&
      operand.type.kind === 4;
    return isNarrow ? { ...operand, type: { ...operand.type, kind: 8 } } : operand;
  });
  const result = intrinsicResult(name, widened);
  return typeof result !== 'string' && result.type.base !== 'derived' && result.type.kind === 4;
}

export function resultUnder(kinds: KindOptions, name: string, operands: Operands, usual: Type, place: Placed): Type {
  if (usual.base === 'derived' || usual.base === 'character') return usual;
  const isDouble = DOUBLE_RESULTS.includes(name);
  const { base, kind } = (isDouble ? doubleType : defaultType)(kinds, usual.base);
  const changes = kind !== usual.kind && (isDouble || (usual.kind === 4 && isDefault(name, operands)));
  return changes ? withKind(base, kind, place) : usual;
}
