// Assignments and the beginnings and ends of scopes, in generated code. Each makes all its checks before it changes a
// value, so that its rule can begin it again.
import type { Designator, Expression } from '../../core/expressions.js';
import type { Bounds, SerialInstructionOf } from '../../core/instructions.js';
import { LOGICAL, type Type } from '../../core/types.js';
import { initialize } from '../evaluation/constructors.js';
import { newObject, scalarForm } from '../state/layout.js';
import { integersOf } from '../state/store.js';
import { constantOf, literal, unfit } from './code.js';
import { locate } from './designators.js';
import { elementsAt, evaluate, filled, integerOf, requireShape, type Elements } from './expressions.js';
import { kindsOf, type Parts } from './parts.js';
import {
  elementOf,
  extentsOf,
  fetch,
  MOST_ELEMENTS,
  newPlace,
  newStaging,
  productOf,
  put,
  record,
  store,
} from './places.js';
import type { Place } from './places.js';
import type { Translation } from './translation.js';

const staged = (code: Translation, type: Type, value: Elements): Place =>
  filled(code, newStaging(code, type, value.extents), value);

const copyOf = (code: Translation, name: string, type: Type, value: Elements, lowers?: Parts): Place =>
  filled(code, newPlace(code, name, type, value.extents, lowers), value);

function assignWhere(code: Translation, target: Designator, value: Expression, mask: Expression): void {
  const control = staged(code, LOGICAL, evaluate(code, mask));
  const extents = extentsOf(control);
  const where = (body: (indices: Parts) => void): void =>
    code.forEach(extents, (indices) =>
      code.block(`if(${fetch(code, elementOf(code, control, indices))[0]}===1)`, () => body(indices)),
    );
  const source = evaluate(code, value, true);
  requireShape(code, extents, source);
  const values = newStaging(code, target.type, extents);
  where((indices) => put(code, elementOf(code, values, indices), source.at(indices)));
  const array = locate(code, target);
  requireShape(code, extents, { extents: extentsOf(array) });
  const cells = kindsOf(target.type).length;
  if (!array.home.cells && array.home.recorder)
    where((indices) => record(code, elementOf(code, array, indices), 'write', cells));
  where((indices) => put(code, elementOf(code, array, indices), fetch(code, elementOf(code, values, indices))));
}

export function assign(code: Translation, { target, value, mask }: SerialInstructionOf<'assign'>): void {
  if (mask) return assignWhere(code, target, value, mask);
  const source = evaluate(code, value);
  if (target.rank === 0) return store(code, locate(code, target), source.at([]));
  // The value is complete before any of the variable changes, so the two may overlap.
  const complete = value.rank === 0 ? source : elementsAt(code, staged(code, value.type, source));
  const array = locate(code, target);
  const extents = extentsOf(array);
  requireShape(code, extents, complete);
  code.require(`${productOf(extents)}<=${MOST_ELEMENTS}`);
  record(code, array, 'write', kindsOf(target.type).length);
  code.forEach(extents, (indices) => put(code, elementOf(code, array, indices), complete.at(indices)));
}

/** A dimension without an upper bound gets the extent 0. */
export function boundsOf(code: Translation, bounds: readonly Bounds[]): { lowers: Parts; extents: Parts } {
  const lowers = bounds.map(({ lower }) => (lower ? integerOf(code, lower) : '1'));
  const extents = bounds.map(({ upper }, at) => {
    const last = upper ? integerOf(code, upper) : undefined;
    const [from, to] = [constantOf(lowers[at]), last === undefined ? 0 : constantOf(last)];
    if (from === undefined || to === undefined || Math.abs(from) + Math.abs(to) > 2 ** 28)
      code.require(`Math.abs(${lowers[at]})+Math.abs(${last ?? 0})<=${2 ** 28}`);
    if (last === undefined) return '0';
    if (from !== undefined && to !== undefined) return literal(Math.max(0, to - from + 1));
    return code.value(`Math.max(0,${last}-${lowers[at]}+1)`);
  });
  return { lowers, extents };
}

/** What default initialisation gives each cell, as the rule does it. */
function defaultsOf({ frame: { image } }: Translation, type: Type): (string | undefined)[] {
  const kinds = kindsOf(type);
  const object = newObject(image, '', scalarForm(type));
  initialize(image, object);
  const { storage } = object;
  return kinds.map((kind, at) =>
    storage.defined[at] === 1 ? literal((kind === 'long' ? integersOf(storage) : storage.numbers)[at]) : undefined,
  );
}

/** Leaves an object undefined, with this mark, but for its default initialisation. */
export function reset(code: Translation, place: Place, mark?: string): void {
  const defaults = defaultsOf(code, place.type);
  code.forEach(extentsOf(place), (indices) => put(code, elementOf(code, place, indices), defaults, mark));
}

export function declare(code: Translation, { variable, bounds, initial }: SerialInstructionOf<'declare'>): void {
  if (variable.holder !== 'value' || variable.corank > 0 || variable.isTarget || initial) unfit();
  const { lowers, extents } = boundsOf(code, bounds);
  const place = newPlace(code, variable.name, variable.type, extents, lowers);
  reset(code, place);
  code.bind(variable, { place, isOwner: true });
}

export function release(code: Translation, { variables }: SerialInstructionOf<'release'>): void {
  if (!variables.every((variable) => code.state.bindings.has(variable))) unfit();
  code.unbind((variable, { isOwner }) => !!isOwner && variables.includes(variable));
}

/** A variable itself, or else a copy of the value. */
export function objectFor(code: Translation, name: string, expression: Expression, isCopied = false): Place {
  if (expression.kind !== 'designator') {
    // The conversion of an array keeps its bounds.
    if (expression.kind === 'convert' && expression.rank > 0) return unfit();
    return copyOf(code, name, expression.type, evaluate(code, expression));
  }
  const place = locate(code, expression);
  if (place.origin && place.dimensions.length > 0) code.require(`${place.origin}.copyStrides===undefined`);
  const lowers = place.dimensions.map(({ lower }) => lower);
  return isCopied ? copyOf(code, name, place.type, elementsAt(code, place), lowers) : place;
}

export function associate(code: Translation, { variable, selector, cobounds }: SerialInstructionOf<'associate'>): void {
  if (cobounds?.length || variable.corank > 0) unfit();
  code.bind(variable, { place: objectFor(code, variable.name, selector) });
}
