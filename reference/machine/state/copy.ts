// A configuration is plain data, so one walk copies it. The copy shares only what never changes: the program's text,
// and the interfaces to the engine and the world outside.
import type { Configuration } from './configuration.js';

const sharedFields: ReadonlySet<string> = new Set(['engine', 'outside', 'onDisk']);

/** A procedure, an instruction, a variable or a derived type. These are compared by identity. */
export function isProgramText(value: object): boolean {
  return 'instructions' in value || ('op' in value && 'span' in value) || 'slot' in value || 'bindings' in value;
}

type Fields = Record<string, unknown>;

export function copyConfiguration(configuration: Configuration): Configuration {
  const copies = new Map<object, object>();
  // A list of work, since a linked list in the program may be longer than the engine's stack is deep.
  const unfilled: object[] = [];

  const emptyLike = (value: object): object => {
    if (Array.isArray(value)) return value.slice();
    if (value instanceof Map) return new Map();
    return value instanceof Set ? new Set() : { ...value };
  };
  const copyOf = <Value>(value: Value): Value => {
    if (typeof value !== 'object' || value === null) return value;
    let copy = copies.get(value);
    if (copy !== undefined) return copy as Value;
    if (value instanceof ArrayBuffer) copy = value.slice(0);
    else if (ArrayBuffer.isView(value)) copy = viewLike(value, copyOf(value.buffer));
    else if (isProgramText(value)) return value;
    else {
      copy = emptyLike(value);
      unfilled.push(value);
    }
    copies.set(value, copy);
    return copy as Value;
  };

  const result = copyOf(configuration);
  for (let original; (original = unfilled.pop());) {
    const copy = copies.get(original);
    if (Array.isArray(copy)) copy.forEach((element, position) => (copy[position] = copyOf(element)));
    else if (copy instanceof Map)
      (original as typeof copy).forEach((value, key) => copy.set(copyOf(key), copyOf(value)));
    else if (copy instanceof Set) (original as typeof copy).forEach((value) => copy.add(copyOf(value)));
    else
      for (const field in copy) if (!sharedFields.has(field)) (copy as Fields)[field] = copyOf((copy as Fields)[field]);
  }
  return result;
}

function viewLike(view: ArrayBufferView, buffer: ArrayBufferLike): object {
  const { constructor, byteOffset, length } = view as Uint8Array;
  return new (constructor as typeof Uint8Array)(buffer as ArrayBuffer, byteOffset, length);
}
