// The kinds that gfortran's options give to what a program leaves unsaid, and to what it says.
import type { IntrinsicBase, IntrinsicType } from '../../core/types.js';
import type { KindOptions } from '../../syntax/source-options.js';

/** The kind of a declaration or literal that names one. */
export function writtenKind({ replaced }: KindOptions, base: IntrinsicBase, kind: number): number {
  return replaced?.[`${base === 'complex' ? 'real' : base} ${kind}`] ?? kind;
}

export function defaultType(kinds: KindOptions, base: IntrinsicBase): IntrinsicType {
  if (base === 'character') return { base, kind: 1 };
  const like = base === 'integer' || base === 'logical' ? 'integer' : 'real';
  return { base, kind: kinds[like] ?? writtenKind(kinds, like, 4) };
}

/** Double precision widens with default real, unless it is held back. */
export function doubleType(kinds: KindOptions, base: IntrinsicBase): IntrinsicType {
  return { base, kind: kinds.double ?? (kinds.real ? 16 : writtenKind(kinds, 'real', 8)) };
}
