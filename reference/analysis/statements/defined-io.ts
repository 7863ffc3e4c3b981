// Items of derived type that a procedure of the program reads or writes (12.6.4.8).
import { entityOf, whole, type Designator, type Expression } from '../../core/expressions.js';
import { CHARACTER, definitionOf, INTEGER, LOGICAL, sameType, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import type { Label } from '../building/code.js';
import { nestedLoops } from '../building/loops.js';
import { defaultType } from '../building/default-kinds.js';
import { ask, integer, select } from '../building/nodes.js';
import { generationOf } from '../building/types.js';
import { requireWhole } from '../names/absence.js';
import type { Actual, ProcedureMeaning, Scope } from '../names/scope.js';
import { boundOperation } from '../procedures/bindings.js';
import { callSubroutine } from '../procedures/calls.js';
import { chooseSpecific } from '../procedures/generics.js';

/** One READ or WRITE statement, as its items need it. */
export interface Transfer extends Placed {
  readonly scope: Scope;
  /** Such as `write(formatted)`. */
  readonly generic: string;
  readonly end: Label;
}

/** The arguments that follow the item. */
function childArguments({ scope: { code, kinds }, generic }: Transfer): Record<string, Designator> {
  const count = defaultType(kinds, 'integer');
  const named = (name: string, type: Type, rank = 0): Record<string, Designator> => ({
    [name]: whole(code.temporary(name, { type, rank })),
  });
  const editing = generic.endsWith('(formatted)')
    ? { ...named('iotype', CHARACTER), ...named('v_list', count, 1) }
    : {};
  return { ...named('unit', count), ...editing, ...named('iostat', count), ...named('iomsg', CHARACTER) };
}

function procedureFor(
  { scope, generic, span }: Transfer,
  values: readonly Expression[],
): [ProcedureMeaning, Actual[]] | undefined {
  const actuals = values.map((value) => ({ value, span }));
  const found = boundOperation(scope, generic, actuals, { span }) ?? chooseSpecific(scope, generic, actuals, { span });
  return found && [found, actuals];
}

/** The types that such a procedure takes: this one, or else those of its components. */
function definedTypes(transfer: Transfer, type: Type): Type[] {
  if (type.base !== 'derived') return [];
  const sample = whole(transfer.scope.code.temporary('an item', { type, rank: 0 }));
  if (procedureFor(transfer, [sample, ...Object.values(childArguments(transfer))])) return [type];
  return type.definition.components.flatMap((part) =>
    part.holder === 'value' ? definedTypes(transfer, part.type) : [],
  );
}

function forEachElement({ code }: Scope, array: Designator, visit: (element: Designator) => void): void {
  const indices = Array.from({ length: array.rank }, () => code.declared('an index', { type: INTEGER, rank: 0 }));
  const controls = indices.map(({ variable }, at) => {
    const [from, to] = (['lbound', 'ubound'] as const).map((bound) => ask(bound, array, INTEGER, integer(at + 1)));
    return { variable, from, to };
  });
  const subscripts = indices.map((value) => ({ kind: 'index', value }) as const);
  const element = array.rank === 0 ? array : select(array, { kind: 'subscripts', subscripts }, array.type, 0);
  nestedLoops(code, controls, () => visit(element));
}

export function lowerItemValue(transfer: Transfer, item: Expression): void {
  const { scope, end } = transfer;
  const { code } = scope;
  const definition = definitionOf(item.type);
  if (!definition || definedTypes(transfer, item.type).length === 0) {
    requireWhole(item.type);
    return code.emit({ op: 'io-item', item, target: 0 }, { target: end });
  }

  const variable = code.temporary('an item', item, { polymorphic: entityOf(item)?.polymorphic });
  code.emit({ op: 'associate', variable, selector: item });
  forEachElement(scope, whole(variable), (element) => {
    const others = childArguments(transfer);
    const call = procedureFor(transfer, [element, ...Object.values(others)]);
    if (call === undefined) {
      return definition.components.forEach(({ type, rank }, index) =>
        lowerItemValue(transfer, select(element, { kind: 'component', definition, index }, type, rank)),
      );
    }
    code.emit({ op: 'io-child', phase: 'begin', arguments: others, target: 0 }, { target: end });
    callSubroutine(scope, ...call, transfer);
    code.emit({ op: 'io-child', phase: 'end', arguments: others, target: 0 }, { target: end });
  });
}

/** The machine goes through the group, and comes back here for each item that a procedure must transfer. */
export function lowerGroup(transfer: Transfer, objects: readonly Designator[]): void {
  const { code } = transfer.scope;
  for (const { type } of objects) requireWhole(type);
  const items = objects
    .flatMap(({ type }) => definedTypes(transfer, type))
    .filter((type, at, all) => all.findIndex((other) => sameType(type, other)) === at)
    .sort((first, second) => generationOf(second) - generationOf(first))
    .map((type) => code.temporary('an item', { type, rank: 0 }, { polymorphic: true }));
  const top = code.place();
  code.emit({ op: 'io-group', items, target: 0 }, { target: transfer.end });
  for (const item of items.map(whole)) {
    const other: Label = {};
    code.jumpUnless(ask('present', item, LOGICAL), other);
    lowerItemValue(transfer, item);
    code.jump(top);
    code.place(other);
  }
}
