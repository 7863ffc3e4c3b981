// Alternate returns (15.6.2.7). Each `*` is a logical dummy argument that RETURN sets, and that the caller then tests.
import type { Designator } from '../../core/expressions.js';
import { LOGICAL } from '../../core/types.js';
import { isStar, referenceTo } from '../reading/arguments.js';
import type { Code } from './code.js';
import { constant } from './nodes.js';
import type * as ast from '../../syntax/ast.js';

/** Of the nth asterisk. No program can spell it. */
export const returnFlagName = (number: number): string => `*${number}`;

export const isReturnFlag = (name: string): boolean => name.startsWith('*');

export function withReturnFlags(header: ast.StatementOf<'procedure'>): ast.StatementOf<'procedure'> {
  let count = 0;
  const named = (dummy: ast.Argument): ast.Argument =>
    isStar(dummy) ? { ...dummy, value: referenceTo(returnFlagName(++count), dummy) } : dummy;
  return { ...header, dummies: header.dummies.map(named) };
}

export function newReturnFlag(code: Code): Designator {
  const target = code.declared('an alternate return', { type: LOGICAL, rank: 0 });
  code.emit({ op: 'assign', target, value: constant(LOGICAL, false) });
  return target;
}
