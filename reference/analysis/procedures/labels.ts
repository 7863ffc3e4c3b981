// Binding labels (18.10.2), by which a procedure with BIND is found whatever its name.
import { Problem, unlessUnsupported } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Scope, World } from '../names/scope.js';
import type { Unit } from '../names/units.js';
import { valueOf } from '../reading/arguments.js';

/** `binding` is what stands in the parentheses after BIND. */
export function labelFrom(scope: Scope, name: string, binding: readonly ast.Argument[]): string | undefined {
  const given = binding.find(({ keyword }) => keyword === 'name');
  return given ? scope.world.declarer.constantText(scope, valueOf(given)).trim() || undefined : name;
}

export function bindingOf(unit: Unit | undefined): readonly ast.Argument[] | undefined {
  const list = unit?.header?.suffixes.find((suffix) => suffix.name === 'bind')?.parts[0];
  return list?.kind === 'parentheses' ? list.arguments : undefined;
}

export function labelOf(unit: Unit, name = unit.name): string | undefined {
  const binding = bindingOf(unit);
  if (binding === undefined) return undefined;
  // A procedure that borrows the interface has a label of its own.
  return name === unit.name ? labelFrom(unit.scope, name, binding) : name;
}

function labelledProcedures({ modules, pending }: World): Map<string, Unit> {
  // A module's procedures are met when its scope is first wanted.
  for (const module of modules.values()) void module.scope;
  const found = new Map<string, Unit>();
  for (const unit of pending.filter(({ procedure }) => procedure.level === 0)) {
    const label = unlessUnsupported(() => labelOf(unit));
    if (label !== undefined && !(label instanceof Problem)) found.set(label, unit);
  }
  return found;
}

export function procedureLabelled(world: World, label: string): Unit | undefined {
  return (world.labelled ??= labelledProcedures(world)).get(label);
}
