// The collective subroutines. Only the compiler can call the operation of CO_REDUCE, so that becomes a loop.
//
//   call coracle_co_reduce(a); do while (coracle_next_operands(l, r)); call coracle_keep_result(f(l%p, r%p)); end do
//   call coracle_co_reduce_end(a)
import type { Expression, Reference } from '../../reference/syntax/ast.js';
import { isRepeatable, isScalar, typeOfDesignator } from '../names/designators.js';
import type { DataType } from '../names/scope.js';
import { isNumberOrLogical, mayHoldAllocatables } from '../names/types.js';
import { byKeyword, required } from './arguments.js';
import { cannotLower } from './file.js';
import { forms, modelOf, requireHolder } from './holders.js';
import { outcomeOfCall, presenceFlag, presenceOf, reporting } from './outcomes.js';
import { forType, when, type Site } from './site.js';

/** In the order of runtime/core/view.h. */
const baseTypes = ['unknown', 'integer', 'logical', 'real', 'complex', 'character'];

function typeOfArgument(site: Site, a: Expression): DataType {
  const designator = site.designator(a);
  // An undeclared name is a number.
  return designator
    ? typeOfDesignator(designator)
    : { base: a.kind === 'reference' && a.parts.length === 0 ? 'real' : 'unknown' };
}

/** It needs no descriptor. */
const isOneNumber = (site: Site, a: Expression): boolean =>
  !!site.designator(a) &&
  isNumberOrLogical(typeOfArgument(site, a)) &&
  isScalar(site.scope, a) &&
  isRepeatable(site.scope, a);

/** Whether there is a RESULT_IMAGE, and which. */
function receiver(site: Site, image: Expression | undefined): string[] {
  const presence = presenceOf(site, image);
  if (!image || !presence) return [presenceFlag(site, image), site.integer(image ?? 0)];
  const value = site.local('integer(8)', 'receiver');
  site.before.push(`${value} = 0`, ...when(presence, [`${value} = ${site.text(image)}`]));
  return [presenceFlag(site, image), value];
}

export function reduction(site: Site, call: Reference): string[] {
  const { a, result_image, ...status } = byKeyword(call, ['a', 'result_image', 'stat', 'errmsg']);
  const variable = required(a, 'a', call);
  const [text, designator] = [site.text(variable), site.designator(variable)];
  const base = Math.max(0, baseTypes.indexOf(designator ? typeOfDesignator(designator).base : 'unknown'));
  const [outcome, operands] = [
    outcomeOfCall(site, status),
    [text, site.integer(base), site.integer(site.intrinsic('kind', text))],
  ];
  return !result_image && isOneNumber(site, variable)
    ? reporting(site, outcome, `${call.name}_scalar`, ...operands, site.intrinsic('storage_size', text, '8'))
    : reporting(site, outcome, call.name, ...operands, ...receiver(site, result_image));
}

export function broadcast(site: Site, call: Reference): string[] {
  const { a, source_image, ...status } = byKeyword(call, ['a', 'source_image', 'stat', 'errmsg']);
  const variable = required(a, 'a', call);
  const [type, text] = [typeOfArgument(site, variable), site.text(variable)];
  const source = site.integer(required(source_image, 'source_image', call));
  const outcome = outcomeOfCall(site, status);
  if (isOneNumber(site, variable))
    return reporting(site, outcome, 'co_broadcast_scalar', text, site.intrinsic('storage_size', text, '8'), source);
  return reporting(
    site,
    outcome,
    mayHoldAllocatables(type) ? 'co_broadcast_deep' : forType('co_broadcast', type),
    text,
    source,
  );
}

export function reduce(site: Site, call: Reference): string[] {
  const { a, operation, operator, result_image, ...status } = byKeyword(call, [
    'a',
    'operation',
    'result_image',
    'stat',
    'errmsg',
    'operator',
  ]);
  const variable = required(a, 'a', call);
  if (variable.kind !== 'reference') return cannotLower(variable, 'CO_REDUCE of an expression');
  const implicit = { name: variable.name, scope: site.scope, attributes: new Set<string>(), rank: 0 };
  const step = { entity: implicit, name: variable.name };
  const designator = site.designator(variable) ?? { reference: variable, steps: [step], last: step, rest: [] };
  site.evaluateOnce(designator);
  const [text, type] = [site.text(variable), { ...typeOfDesignator(designator), polymorphic: false }];
  // A substring has a length of its own, as an associate name does.
  const entity =
    designator.rest.length > 0 ? { ...designator.last.entity, role: 'associate' as const } : designator.last.entity;
  const holder = requireHolder(site, { entity, type, rank: 0, model: modelOf(site, designator.steps) }, variable);
  const [left, right] = ['left', 'right'].map((name) => site.local(`type(${holder.type})`, name));
  const length = holder.form & forms.deferredLength ? site.intrinsic('len', text, '8') : site.integer(-1);
  // gfortran passes a string by value correctly only from a whole variable.
  const spec = (): string => `character(${site.intrinsic('len', text)}, ${site.intrinsic('kind', text)})`;
  const copies = type.base === 'character' ? [left, right].map(() => site.local(spec(), 'operand')) : [];
  const operands = [left, right].map((holder, at) => copies[at] ?? `${holder}%p`);
  const result = `${site.text(required(operation ?? operator, 'operation', call))}(${operands.join(', ')})`;
  return [
    site.call(forType('co_reduce', type), text, ...receiver(site, result_image)),
    `nullify (${left}%p, ${right}%p)`,
    `do while (${site.invoke('next_operands', left, right, length)})`,
    ...copies.map((copy, at) => `${copy} = ${[left, right][at]}%p`),
    site.call(forType('keep_result', type), result),
    'end do',
    ...reporting(site, outcomeOfCall(site, status), forType('co_reduce_end', type), text),
  ];
}
