// A hash of 96 bits, in three independent words. The reference cannot use Node.js's, and feeds this one numbers
// rather than bytes. Among a billion states, the chance that any two collide is below 1 in 10^11.

const float = new Float64Array(1);
const floatWords = new Int32Array(float.buffer);

export type Digest = readonly number[];

export class Hash {
  a = 0x243f6a88;
  b = 0x13198a2e;
  c = 0x03707344;

  static from([a, b, c]: Digest): Hash {
    return Object.assign(new Hash(), { a, b, c });
  }

  get digest(): Digest {
    return [this.a, this.b, this.c];
  }

  word(word: number): this {
    const a = Math.imul(this.a ^ word, 0x85ebca6b);
    const b = Math.imul(this.b + Math.imul(word, 0x9e3779b1), 0xc2b2ae35);
    const c = Math.imul(this.c ^ Math.imul(word ^ (word >>> 11), 0x27d4eb2f), 0x165667b1);
    this.a = ((a ^ (a >>> 15)) + 0x6a09e667) | 0;
    this.b = ((b ^ (b >>> 13)) + 0x3c6ef372) | 0;
    this.c = ((c ^ (c >>> 16)) + 0x510e527f) | 0;
    return this;
  }

  number(value: number): this {
    float[0] = value;
    return this.word(floatWords[0]).word(floatWords[1]);
  }

  numbers(values: ArrayLike<number>): this {
    for (let at = 0; at < values.length; at++) this.word(values[at]);
    return this.word(values.length);
  }

  /** Without its length, so that text may come in pieces. */
  characters(text: string): this {
    for (let at = 0; at < text.length; at++) this.word(text.charCodeAt(at));
    return this;
  }

  text(text: string): this {
    return this.characters(text).word(text.length);
  }

  /** Adds a member of a set, whose members may come in any order. */
  include(member: Hash): void {
    member.word(0);
    this.a = (this.a + member.a) | 0;
    this.b = (this.b + member.b) | 0;
    this.c = (this.c + member.c) | 0;
  }

  hash({ a, b, c }: Hash): this {
    return this.word(a).word(b).word(c);
  }
}
