// Modules and procedures whose source is not given. Each matters only to an execution that reaches one of its names.
import { distance } from 'fastest-levenshtein';
import { definitionOf, type Component, type Type } from '../../core/types.js';
import type { Placed } from '../../diagnostics.js';
import { libraryOf } from '../../libraries.js';
import { Absent, type Problem } from '../../problems.js';
import type * as ast from '../../syntax/ast.js';
import type { Unit } from './units.js';

/** A USE of a module that is not given, and whose name is nearly that of one that is. */
export interface Misspelling {
  readonly user: Unit;
  readonly statement: ast.StatementOf<'use'>;
  readonly meant: string;
}

export function similarName(name: string, known: Iterable<string>): string | undefined {
  const mostEdits = name.length < 5 ? 1 : 2;
  return [...known].find((other) => distance(name, other) <= mostEdits);
}

export const mayProvide = (module: string, name: string): boolean => libraryOf(module)?.names?.test(name) ?? true;

export function absentName(place: Placed, name: string, module: string, isListed: boolean): Absent {
  const comes = isListed || libraryOf(module)?.names ? 'comes' : 'is not declared, so it can only come';
  return new Absent(place, `${name} ${comes} from the module ${module}, whose source is not given`);
}

export const absentProcedure = (place: Placed, name: string): Absent =>
  new Absent(place, `the procedure ${name} is not defined in the files given`);

/** Components whose type, bounds or initial value are absent. An integer holds the place of each, and is never read. */
export const absentComponents = new WeakMap<Component, Problem>();

export function requirePresent(component: Component): void {
  const absence = absentComponents.get(component);
  if (absence) throw absence;
}

/** For what depends on every component, as input/output and TRANSFER do. */
export function requireWhole(type: Type): void {
  for (const component of definitionOf(type)?.components ?? []) {
    requirePresent(component);
    if (component.holder === 'value') requireWhole(component.type);
  }
}

/** The main program, and all that it uses or may call. */
export function reachedFrom(main: Unit): Set<Unit> {
  const reached = new Set([main]);
  for (const { needs, host, definition } of reached) {
    for (const next of [...needs, host?.unit, definition]) if (next) reached.add(next);
  }
  return reached;
}
