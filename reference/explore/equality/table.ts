import type { Hash } from '../execution/hash.js';

interface Link<Value> {
  readonly a: number;
  readonly b: number;
  readonly c: number;
  value: Value;
  readonly next: Link<Value> | undefined;
}

/** A map from hashes. Its keys are small integers, which the engine holds best, and few enough for one Map. */
export class HashTable<Value> {
  size = 0;
  private readonly chains = new Map<number, Link<Value>>();

  get(hash: Hash): Value | undefined {
    return this.find(hash)?.value;
  }

  set(hash: Hash, value: Value): void {
    const link = this.find(hash);
    if (link) return void (link.value = value);
    const { a, b, c } = hash;
    this.chains.set(a >>> 9, { a, b, c, value, next: this.chains.get(a >>> 9) });
    this.size++;
  }

  private find({ a, b, c }: Hash): Link<Value> | undefined {
    let link = this.chains.get(a >>> 9);
    while (link && (link.a !== a || link.b !== b || link.c !== c)) link = link.next;
    return link;
  }
}
