// Input and output statements (12).
import type { Expression } from '../core/expressions.js';
import type { InputOutputStatement } from '../core/instructions.js';
import { reject, unsupported } from '../problems.js';
import type * as ast from '../syntax/ast.js';
import { isStar, plainName, referenceTo, valueOf } from './arguments.js';
import type { Label } from './code.js';
import { lowerDefinable } from './designators.js';
import { lowerValue } from './expressions.js';
import { jumpToLabel } from './jumps.js';
import { countedLoop, loopControl } from './loops.js';
import { constant } from './nodes.js';
import type { Scope } from './scope.js';
import type { KeywordStatement, Lowerings } from './statements.js';
import { CHARACTER } from './types.js';

const labelIn = (source: ast.Expression): number | undefined =>
  source.kind === 'literal' && source.type === 'integer' ? Number(source.text) : undefined;

function lowerFormat(scope: Scope, source: ast.Expression): Expression {
  const label = labelIn(source);
  if (label === undefined) return lowerValue(scope, source);
  return constant(
    CHARACTER,
    scope.unit.formats.get(label) ?? reject(source, `there is no FORMAT with the label ${label}`, '12.6.2.2'),
  );
}

function lowerItem(scope: Scope, item: ast.Expression, reads: boolean): void {
  if (item.kind !== 'implied-do') {
    return scope.code.emit({ op: 'io-items', items: [reads ? lowerDefinable(scope, item) : lowerValue(scope, item)] });
  }
  const { variable } = lowerDefinable(scope, referenceTo(item.variable, item));
  const control = loopControl(scope, variable, item.limits);
  countedLoop(scope.code, control, () => item.items.forEach((inner) => lowerItem(scope, inner, reads)));
}

function lowerStatement(scope: Scope, source: KeywordStatement): void {
  const { code } = scope;
  const statement = (source.keyword === 'print' ? 'write' : source.keyword) as InputOutputStatement;
  const specifiers: Record<string, Expression> = {};
  const branches = new Map<string, { label: Label; to: ast.Expression }>();
  let listDirected = false;
  source.arguments.forEach((argument, position) => {
    const keyword =
      argument.keyword ?? ['unit', 'fmt'][position] ?? reject(argument, 'this specifier needs its keyword');
    const value = valueOf(argument);
    if (keyword === 'nml' && plainName(value)) unsupported(argument, 'namelist I/O');
    if (isStar(argument)) listDirected ||= keyword === 'fmt';
    else if (['err', 'end', 'eor'].includes(keyword)) branches.set(keyword, { label: {}, to: value });
    else specifiers[keyword] = keyword === 'fmt' ? lowerFormat(scope, value) : lowerValue(scope, value);
  });
  code.emit({ op: 'io-begin', statement, specifiers, listDirected });
  for (const item of source.items ?? []) lowerItem(scope, item, statement === 'read');
  code.emit({ op: 'io-end' }, Object.fromEntries([...branches].map(([keyword, { label }]) => [keyword, label])));
  const next: Label = {};
  for (const { label, to } of branches.values()) {
    code.jump(next);
    code.place(label);
    jumpToLabel(scope, labelIn(to) ?? reject(to, 'a label is needed here'), to);
  }
  code.place(next);
}

export const inputOutputStatements: Lowerings = Object.fromEntries(
  ['read', 'write', 'print', 'open', 'close', 'inquire', 'rewind', 'backspace', 'endfile', 'flush'].map((keyword) => [
    keyword,
    lowerStatement,
  ]),
);
