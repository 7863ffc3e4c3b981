// A copy of any plain data, for the parts of a configuration that are too rare to need a quicker way.

/** These fields hold interfaces, which copies share. */
export const interfaceFields: ReadonlySet<string> = new Set(['engine', 'outside', 'onDisk']);

/** A procedure, an instruction, a variable or a derived type. These are compared by identity. */
export function isProgramText(value: object): boolean {
  return 'instructions' in value || ('op' in value && 'span' in value) || 'slot' in value || 'bindings' in value;
}

type Fields = Record<string, unknown>;

export abstract class DeepCopier {
  protected readonly copies = new Map<object, object>();

  /** The copy of an object that the subclass knows better, or else undefined. */
  protected abstract special(value: object): object | undefined;

  copy<Value>(value: Value): Value {
    if (typeof value !== 'object' || value === null) return value;
    return (this.copies.get(value) ?? this.special(value) ?? this.copyAnew(value)) as Value;
  }

  protected remember<Copy extends object>(original: object, copy: Copy): Copy {
    this.copies.set(original, copy);
    return copy;
  }

  private copyAnew(value: object): object {
    if (ArrayBuffer.isView(value)) return this.remember(value, (value as Uint8Array).slice());
    if (Array.isArray(value)) {
      const copy = this.remember(value, value.slice());
      copy.forEach((element, position) => (copy[position] = this.copy(element)));
      return copy;
    }
    if (value instanceof Map) {
      const copy = this.remember(value, new Map());
      value.forEach((entry, key) => copy.set(this.copy(key), this.copy(entry)));
      return copy;
    }
    if (value instanceof Set) return this.remember(value, new Set([...value].map((member) => this.copy(member))));
    if (isProgramText(value)) return value;
    const copy: Fields = this.remember(value, { ...value });
    for (const field in copy) if (!interfaceFields.has(field)) copy[field] = this.copy(copy[field]);
    return copy;
  }
}
