// Input and output statements (12).
import type { Expression } from '../../core/expressions.js';
import type { InputOutputStatement, SerialInstructionOf } from '../../core/instructions.js';
import { CHARACTER } from '../../core/types.js';
import { roleOf, typeOfSpecifier } from '../../library/io/specifiers.js';
import { reject } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Label } from '../building/code.js';
import { countedLoop } from '../building/loops.js';
import { constant } from '../building/nodes.js';
import { requireOrdinaryType } from '../constraints/coarray-types.js';
import { requireScalar } from '../constraints/operands.js';
import { requireDefinable, requireVariable } from '../constraints/variables.js';
import { lowerDefinable } from '../expressions/designators.js';
import { lowerValue } from '../expressions/expressions.js';
import { loopControl } from '../expressions/indices.js';
import type { Scope } from '../names/scope.js';
import { isStar, plainName, referenceTo, valueOf } from '../reading/arguments.js';
import { lowerGroup, lowerItemValue, type Transfer } from './defined-io.js';
import { jumpToLabel } from './jumps.js';
import type { KeywordStatement, Lowerings } from './lowerings.js';

type Begin = Omit<SerialInstructionOf<'io-begin'>, 'span'>;

const BRANCHES = ['err', 'end', 'eor'];

const labelIn = (source: ast.Expression): number | undefined =>
  source.kind === 'literal' && source.type === 'integer' ? Number(source.text) : undefined;

function lowerFormat(scope: Scope, source: ast.Expression): Expression {
  const label = labelIn(source);
  if (label === undefined) {
    const format = lowerValue(scope, source);
    return format.type.base === 'character' ? format : reject(source, 'a format is *, a label or a string', '12.6.2.2');
  }
  return constant(
    CHARACTER,
    scope.unit.formats.get(label) ?? reject(source, `there is no FORMAT with the label ${label}`, '12.6.2.2'),
  );
}

function namelistIn(scope: Scope, source: ast.Expression): Begin['namelist'] {
  const name = plainName(source);
  const meaning = name === undefined ? undefined : scope.find(name, source);
  return name !== undefined && meaning?.kind === 'namelist' ? { name, objects: meaning.objects } : undefined;
}

function lowerSpecifier(
  scope: Scope,
  statement: InputOutputStatement,
  keyword: string,
  source: ast.Expression,
): Expression {
  if (keyword === 'fmt') return lowerFormat(scope, source);
  const value = roleOf(statement, keyword) === 'output' ? lowerDefinable(scope, source) : lowerValue(scope, source);
  const isInternal = keyword === 'unit' && value.type.base === 'character' && ['read', 'write'].includes(statement);
  if (!isInternal) return requireScalar(value, typeOfSpecifier(keyword), `${keyword.toUpperCase()}=`, source);
  return statement === 'write' ? requireDefinable(scope, value, source) : requireVariable(value, source);
}

function lowerControlList(scope: Scope, source: KeywordStatement, branches: Map<string, ast.Expression>): Begin {
  const statement = (source.keyword === 'print' ? 'write' : source.keyword) as InputOutputStatement;
  const name = source.keyword.toUpperCase();
  const specifiers: Record<string, Expression> = {};
  const given = new Set<string>();
  let listDirected = false;
  let namelist: Begin['namelist'];
  source.arguments.forEach((argument, position) => {
    const keyword =
      argument.keyword ?? ['unit', 'fmt'][position] ?? reject(argument, 'this specifier needs its keyword');
    const value = valueOf(argument);
    if (!roleOf(statement, keyword)) reject(argument, `${name} has no specifier ${keyword.toUpperCase()}=`, '12');
    if (given.has(keyword)) reject(argument, `${keyword.toUpperCase()}= is given twice`, '12');
    given.add(keyword);
    const group = keyword === 'fmt' || keyword === 'nml' ? namelistIn(scope, value) : undefined;
    if (group && source.keyword === 'read')
      for (const member of group.objects) requireOrdinaryType(member.value.type, 'read into', argument);
    if (group) namelist = group;
    else if (keyword === 'nml') reject(argument, 'NML= needs the name of a namelist group', '12.6.2.3');
    else if (BRANCHES.includes(keyword)) branches.set(keyword, value);
    else if (!isStar(argument)) specifiers[keyword] = lowerSpecifier(scope, statement, keyword, value);
    else if (keyword === 'fmt') listDirected = true;
    else if (keyword !== 'unit' || !roleOf(statement, 'fmt')) reject(argument, '* cannot stand here');
  });
  const subjects = { open: ['newunit'], inquire: ['file', 'iolength'], read: ['fmt'], print: ['fmt'] }[source.keyword];
  if (!['unit', ...(subjects ?? [])].some((keyword) => given.has(keyword)))
    reject(source, `${name} needs a unit`, '12');
  if (specifiers.unit?.type.base === 'character' && !given.has('fmt') && !namelist)
    reject(source, 'an internal file needs a format', '12.4');
  if (source.items?.length && (namelist || (statement === 'inquire' && !given.has('iolength'))))
    reject(source.items[0], 'this statement takes no list of items', '12.6.3');
  return { op: 'io-begin', statement, specifiers, listDirected, namelist };
}

function lowerItem(transfer: Transfer, item: ast.Expression): void {
  const { scope, generic } = transfer;
  if (item.kind !== 'implied-do') {
    if (!generic.startsWith('read')) return lowerItemValue(transfer, lowerValue(scope, item));
    const target = lowerDefinable(scope, item);
    requireOrdinaryType(target.type, 'read into', item);
    return lowerItemValue(transfer, target);
  }
  const { variable } = lowerDefinable(scope, referenceTo(item.variable, item));
  const control = loopControl(scope, variable, item.limits);
  countedLoop(scope.code, control, () => item.items.forEach((inner) => lowerItem(transfer, inner)));
}

function lowerStatement(scope: Scope, source: KeywordStatement): void {
  const { code } = scope;
  const branches = new Map<string, ast.Expression>();
  const [end, next]: Label[] = [{}, {}];
  const begin = lowerControlList(scope, source, branches);
  const { statement, namelist, listDirected, specifiers } = begin;
  const form = namelist || listDirected || specifiers.fmt ? 'formatted' : 'unformatted';
  const transfer = { scope, end, generic: `${statement}(${form})`, span: source.span };
  code.emit(begin);
  if (namelist)
    lowerGroup(
      transfer,
      namelist.objects.map(({ value }) => value),
    );
  for (const item of source.items ?? []) lowerItem(transfer, item);
  code.place(end);
  const labels: Record<string, Label> = Object.fromEntries([...branches.keys()].map((keyword) => [keyword, {}]));
  code.emit({ op: 'io-end' }, labels);
  for (const [keyword, to] of branches) {
    code.jump(next);
    code.place(labels[keyword]);
    jumpToLabel(scope, labelIn(to) ?? reject(to, 'a label is needed here'), to);
  }
  code.place(next);
}

export const inputOutputStatements: Lowerings = Object.fromEntries(
  'read write print open close inquire rewind backspace endfile flush wait'
    .split(' ')
    .map((keyword) => [keyword, lowerStatement]),
);
