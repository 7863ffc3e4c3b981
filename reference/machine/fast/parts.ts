// In generated code a scalar is a list of parts, one for each of its cells, so that none is ever an object.
import { derived, type Complex, type Scalar, type Structure, type Type } from '../../core/types.js';
import { elementsOf, sizeOf } from '../../library/values.js';
import { literal, unfit, type Code } from './code.js';

/** A logical is 0 or 1, as in its cell. A `long` is a BigInt. */
export type PartKind = 'real' | 'integer' | 'logical' | 'long';
export type Parts = readonly string[];

export const MOST_PARTS = 32;

function kindsIn(type: Type): PartKind[] | undefined {
  if (type.base !== 'derived') {
    const { base, kind } = type;
    if (base === 'character' || kind > 8) return undefined;
    return base === 'complex' ? ['real', 'real'] : [base === 'integer' && kind === 8 ? 'long' : base];
  }
  const { components, finalizers, lengths, intrinsic, parent } = type.definition;
  if (finalizers.length > 0 || lengths || intrinsic || (parent && !kindsIn(derived(parent)))) return undefined;
  const kinds: PartKind[] = [];
  for (const { holder, type: inner, shape } of components) {
    const each = holder === 'value' ? kindsIn(inner) : undefined;
    if (each === undefined || kinds.length + each.length * sizeOf(shape) > MOST_PARTS) return undefined;
    for (let element = 0; element < sizeOf(shape); element++) kinds.push(...each);
  }
  return kinds;
}

export const kindsOf = (type: Type): PartKind[] => kindsIn(type) ?? unfit();

/** Whether an object may live in JavaScript variables. Those take no subscripts, and would box a BigInt. */
export function fitsVariables(type: Type): boolean {
  if (kindsIn(type)?.includes('long') !== false) return false;
  return type.base !== 'derived' || type.definition.components.every((it) => it.rank === 0 && fitsVariables(it.type));
}

export function partsOfConstant(value: Scalar | undefined, type: Type): Parts {
  if (value === undefined) return unfit();
  if (type.base === 'derived') {
    return type.definition.components.flatMap(({ type: inner, shape }, index) => {
      const elements = elementsOf((value as Structure).components[index] as Scalar);
      return Array.from({ length: sizeOf(shape) }, (_, at) =>
        partsOfConstant(elements[at % elements.length], inner),
      ).flat();
    });
  }
  const [kind] = kindsOf(type);
  if (type.base === 'complex') return [(value as Complex).re, (value as Complex).im].map(literal);
  if (kind === 'logical') return [typeof value === 'boolean' ? `${Number(value)}` : unfit()];
  return [literal(kind === 'long' ? BigInt(value as bigint) : Number(value))];
}

/** The source of the value as the library takes it. */
export function boxed([first, second]: Parts, type: Type): string {
  if (type.base === 'derived') return unfit();
  return type.base === 'complex' ? `{re:${first},im:${second}}` : type.base === 'logical' ? `${first}===1` : first;
}

export function unboxed(code: Code, source: string, type: Type): Parts {
  if (type.base === 'derived') return unfit();
  const [[kind], value] = [kindsOf(type), code.value(source)];
  if (type.base === 'complex') return [code.value(`${value}.re`), code.value(`${value}.im`)];
  if (kind === 'logical') code.require(`${value}===true||${value}===false`);
  return [kind === 'long' ? value : code.value(kind === 'real' ? `+${value}` : `${value}|0`)];
}

/** Calls a function of the library. After a fault, the statement's rule meets it again and reports it. */
export function attempt(code: Code, operation: (...operands: never[]) => unknown, operands: Parts): string {
  const guarded = (...values: never[]): unknown => {
    try {
      return operation(...values);
    } catch {
      return undefined;
    }
  };
  const result = code.value(code.call(guarded, ...operands));
  code.require(`${result}!==undefined`);
  return result;
}
